<?php

/**
 * A program as an engine gets it.
 */
final class Job
{
    /** @var string */
    public $source;

    /** @var list<string> The features that the program asks for. */
    public $features = array();

    /** @var list<string> PHP files to run before the program is compiled. */
    private $preloads;

    /**
     * @param string $source
     * @param list<string> $preloads
     */
    public function __construct($source, array $preloads = array())
    {
        $this->source = $source;
        $this->preloads = $preloads;
    }

    /** @return string A PHP file that runs the preloads, or '' if there are none. */
    public function prelude()
    {
        $prelude = '';
        foreach ($this->preloads as $path) {
            $prelude .= '<?php require ' . var_export($path, true) . ' ?>';
        }
        return $prelude;
    }

    /**
     * The same job, with a file of `child/` preloaded.
     *
     * @param string $name
     * @return Job
     */
    public function after($name)
    {
        $job = clone $this;
        $job->preloads[] = dirname(__FILE__) . "/child/$name";
        return $job;
    }

    /**
     * The same, for a file whose tick function is to run before the first statement and after each.
     * `declare` is the one statement that may precede all others, and it moves no line.
     *
     * @param string $name
     * @return Job
     */
    public function tickedBy($name)
    {
        $job = $this->after($name);
        $firstTag = '/^((?:#![^\n]*+)?+.*?)<\?/s';
        $job->source = (string) preg_replace($firstTag, '$1<?php declare(ticks=1) ?><?', $this->source, 1);
        return $job;
    }

    /**
     * The same job for an engine that would print a `#!` line. No line or offset moves.
     *
     * @return Job
     */
    public function withoutShebang()
    {
        $found = array();
        if (preg_match('/^(#![^\n]*)(?:\n(<\?php(?=\s))?|$)/iD', $this->source, $found) !== 1) {
            return $this;
        }
        // An opening tag moves up, since some statements must be the first. A closing one takes its line feed.
        $width = strlen($found[1]);
        $start = isset($found[2]) ? str_pad('<?php', $width) . "\n     " : str_pad('<?php ', $width - 2) . "?>\n";
        $job = clone $this;
        $job->source = $start . substr($this->source, strlen($found[0]));
        return $job;
    }

    /** @return bool Whether the program names something by which it would see a function of ours. */
    public function mayListFunctions()
    {
        return $this->mentions('get_defined_functions');
    }

    /** @return bool Whether the program names something by which errors are sent elsewhere. */
    public function mayRedirectErrors()
    {
        return $this->mentions('ini_set|ini_alter|display_errors|log_errors|html_errors|error_log');
    }

    /** @return bool Whether the program names something by which a fatal error stays out of the log. */
    public function maySilenceErrors()
    {
        return $this->mentions('@|error_reporting') || $this->mayRedirectErrors();
    }

    /**
     * @param string $words Alternatives of a regular expression.
     * @return bool
     */
    public function mentions($words)
    {
        return preg_match("/$words/i", $this->source) === 1;
    }
}
