<?php

/**
 * Reads PHP's error log, and the notes that `child/note.php` adds to it.
 *
 * @phpstan-type Entry array{kind: string, class?: string, message: string, line: int|null}
 */
final class ErrorLog
{
    const ENTRY_START = '/^\[\d\d-\w{3}-\d{4} \d\d:\d\d:\d\d(?: [^\]\s]+)?\] /m';

    /** @var array<string, string> */
    private static $levels = array(
        'Notice' => 'notice',
        'Warning' => 'warning',
        'Strict Standards' => 'strict',
        'Deprecated' => 'deprecated',
    );

    /** @var array<string, string> */
    private static $errorKinds = array(
        'Parse error' => 'compile-error',
        'Fatal error' => 'fatal-error',
        'Catchable fatal error' => 'recoverable-error',
        'Recoverable fatal error' => 'recoverable-error',
    );

    /** @var list<Entry> */
    public $diagnostics = array();

    /** @var Entry|null The first error that was fatal. */
    public $error = null;

    /** @var string */
    private $programPath;

    /**
     * @param string $text
     * @param string $programPath
     */
    public function __construct($text, $programPath)
    {
        $this->programPath = $programPath;
        foreach ((array) preg_split(self::ENTRY_START, $text, -1, PREG_SPLIT_NO_EMPTY) as $entry) {
            $this->read((string) $entry);
        }
    }

    /**
     * Whatever has neither form is something that the program passed to `error_log()`.
     *
     * @param string $text
     * @return void
     */
    private function read($text)
    {
        if (preg_match('/^castiron-note (\S* \S* \S* \S* \d+)$/', $text, $note)) {
            list($kind, $class, $message, $file, $line) = array_map('rawurldecode', explode(' ', $note[1]));
            // The name of an anonymous class goes on, after a zero byte, with where it is.
            list($name) = explode("\0", $class);
            $entry = $this->entry($kind, $message, $file, $line);
            $this->end($name === '' ? $entry : array('class' => $name) + $entry, $file);
        } elseif (preg_match('/^PHP ([A-Za-z ]+):  /', $text, $head)) {
            $this->readError($head[1], substr($text, strlen($head[0])));
        }
    }

    /**
     * @param string $label
     * @param string $text `MESSAGE in FILE on line LINE`, where both message and file may contain ` in `.
     * @return void
     */
    private function readError($label, $text)
    {
        $end = strrpos($text, ' on line ');
        if ($end === false) {
            return;
        }
        $located = substr($text, 0, $end);
        $split = strrpos($located, ' in /');
        $split = $split === false || self::endsNowhere($located) ? strrpos($located, ' in ') : $split;
        if ($split === false || !$this->isSource($file = substr($located, $split + strlen(' in ')))) {
            return;
        }
        $message = (string) substr($located, 0, $split);
        $line = substr($text, $end + strlen(' on line '));
        if (isset(self::$levels[$label])) {
            $this->diagnostics[] = $this->entry(self::$levels[$label], $message, $file, $line);
        } elseif (isset(self::$errorKinds[$label])) {
            $this->end($this->entry(self::$errorKinds[$label], $message, $file, $line), $file);
        }
    }

    /**
     * @param Entry $error
     * @param string $file
     * @return void
     */
    private function end(array $error, $file)
    {
        // PHP 5 goes on after a syntax error in code that came as a string, whose file is `FILE(LINE) : ORIGIN`.
        $isSurvived = $error['kind'] === 'compile-error'
            && version_compare(PHP_VERSION, '7', '<')
            && preg_match('/\(\d+\) : [^\/]+$/D', $file) === 1;
        if ($this->error === null && !$isSurvived) {
            $this->error = $error;
        }
    }

    /**
     * @param string $file
     * @return bool Whether PHP can have run code from there.
     */
    private function isSource($file)
    {
        return strpos($file, dirname($this->programPath)) === 0
            || self::endsNowhere($file)
            || strpos($file, '://') !== false
            || is_file($file);
    }

    /**
     * @param string $text
     * @return bool Whether it ends in one of PHP's names for no file.
     */
    private static function endsNowhere($text)
    {
        return preg_match('/(?:Unknown|\[no active file\])$/D', $text) === 1;
    }

    /**
     * @param string $kind
     * @param string $message
     * @param string $file
     * @param string $line
     * @return Entry
     */
    private function entry($kind, $message, $file, $line)
    {
        return array(
            'kind' => $kind,
            // The folder is another in each run.
            'message' => str_replace(dirname($this->programPath) . '/', '', $message),
            'line' => $file === $this->programPath && (int) $line > 0 ? (int) $line : null,
        );
    }
}
