<?php

/**
 * The files through which a PHP process gets its program and leaves its trace. Output goes to a
 * file, so it keeps its order however the program writes it.
 */
final class Workspace
{
    /** @var string The only file in the folder in which a program starts. */
    public $programPath;

    /** @var Spool */
    public $log;

    /** @var Spool */
    private $stdout;

    /** @var string */
    private $preludePath;

    /** @var string What that file holds. */
    private $prelude = '';

    /** @var resource|null The program's file, kept open because making a file costs more than most programs. */
    private $program = null;

    /** @var PhpCommand */
    private $php;

    /**
     * @param string $parent A folder that the runner removes afterwards.
     * @throws RuntimeException
     */
    public function __construct($parent, PhpCommand $php)
    {
        $folder = (string) realpath($parent) . '/' . uniqid((string) getmypid() . '-');
        $this->programPath = "$folder/program/program.php";
        $this->preludePath = "$folder/prelude.php";
        $this->php = $php;
        mkdir($folder);
        $this->log = new Spool("$folder/log");
        $this->stdout = new Spool("$folder/stdout");
    }

    /**
     * Starts PHP on a script. Its standard input is empty.
     *
     * @param string $script
     * @param array<string, string|int> $settings
     * @param list<string> $features
     * @param array<int, array{string, string}> $channels Descriptors beyond the standard three.
     * @return array{resource, array<int, resource>} The process, and our ends of the channels.
     * @throws RuntimeException
     */
    public function start($script, array $settings, array $features, array $channels)
    {
        $command = $this->php->toShell($script, $settings, $features);
        $files = array(array('file', '/dev/null', 'r'), array('file', $this->stdout->path, 'a'));
        $pipes = array();
        // @mago-expect analysis:possibly-invalid-argument -- Its stub lacks the mode `a`.
        $process = proc_open($command, $files + $channels, $pipes);
        if ($process === false) {
            throw new RuntimeException("cannot run $command");
        }
        return array($process, $pipes);
    }

    /**
     * Removes all that the last program left, and writes the next.
     *
     * @return void
     * @throws RuntimeException
     */
    public function prepare(Job $job)
    {
        clearstatcache();
        $this->log->restore();
        $this->log->take();
        $this->stdout->take();
        if ($this->program === null || !$this->isUntouched($this->program)) {
            $folder = dirname($this->programPath);
            is_dir($folder) ? self::removeContents($folder) : mkdir($folder);
            $this->program = self::create($this->programPath);
        }
        // Only PHP 8 passes over a `#!` line rightly when another file runs first.
        $source = version_compare(PHP_VERSION, '8', '>=') ? $job->source : $job->withoutShebang()->source;
        self::overwrite($this->program, $source);
        if ($job->prelude() !== '') {
            self::overwrite(self::create($this->preludePath), $job->prelude());
        } elseif ($this->prelude !== '') {
            unlink($this->preludePath);
        }
        $this->prelude = $job->prelude();
    }

    /**
     * @param int $status
     * @return Trace
     */
    public function trace($status)
    {
        $this->enforceOutputLimit();
        return new Trace($this->stdout->take(), $this->log->take(), $status);
    }

    /**
     * Ends the adapter before an endless printer fills the disk. The runner kills the program with it.
     *
     * @return void
     */
    public function enforceOutputLimit()
    {
        if (max($this->stdout->size(), $this->log->size()) > Engine::OUTPUT_LIMIT) {
            fwrite(STDERR, 'the program wrote more than ' . Engine::OUTPUT_LIMIT . " bytes\n");
            exit(1);
        }
    }

    /**
     * @param resource $file
     * @param string $path
     * @return bool Whether that file is still at its path, with its permissions.
     */
    public static function isInPlace($file, $path)
    {
        $ours = fstat($file);
        return $ours !== false
            && is_file($path)
            && fileinode($path) === $ours['ino']
            && ($ours['mode'] & 0777) === (0666 & ~umask());
    }

    /**
     * @param string $path
     * @return resource
     * @throws RuntimeException
     */
    public static function create($path)
    {
        $file = fopen($path, 'w+b');
        if ($file === false) {
            throw new RuntimeException("cannot create $path");
        }
        return $file;
    }

    /**
     * @param resource $program
     * @return bool Whether that file is still in place, and alone there.
     */
    private function isUntouched($program)
    {
        return self::isInPlace($program, $this->programPath)
            && scandir(dirname($this->programPath)) === array('.', '..', basename($this->programPath));
    }

    /**
     * @param resource $file
     * @param string $content
     * @return void
     * @throws RuntimeException
     */
    private static function overwrite($file, $content)
    {
        if (!rewind($file) || fwrite($file, $content) !== strlen($content) || !ftruncate($file, strlen($content))) {
            throw new RuntimeException('cannot write the program to its file');
        }
    }

    /**
     * @param string $folder
     * @return void
     */
    private static function removeContents($folder)
    {
        foreach (array_diff((array) scandir($folder), array('.', '..')) as $name) {
            $path = "$folder/$name";
            if (is_dir($path) && !is_link($path)) {
                chmod($path, 0700);
                self::removeContents($path);
                rmdir($path);
            } else {
                unlink($path);
            }
        }
    }
}
