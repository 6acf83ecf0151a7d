<?php

/**
 * Runs before each test that `castiron export` wrote, and prints what the program did: its output between
 * two marks, then a line for each diagnostic and for the error. Without it, run-tests.php would overlook
 * blanks at either end, and a test would have to say where in the output each message falls.
 *
 * It makes no object and no global variable, since a program could see those.
 */

/**
 * Keeps a text under a name, and gives all that was kept under that name.
 *
 * @param string $name
 * @param string $text
 * @return string
 */
function castiron_keep($name, $text = '')
{
    /** @var array<string, string> $kept */
    static $kept = array('output' => '', 'error' => '', 'log' => '', 'script' => '');
    $kept[$name] .= $text;
    return $kept[$name];
}

/**
 * @param string $output
 * @return string Nothing, as the handler of an output buffer.
 */
function castiron_collect($output)
{
    castiron_keep('output', $output);
    return '';
}

/**
 * @param string $sort
 * @param string $message
 * @param string $file
 * @param int $line
 * @return string
 */
function castiron_record($sort, $message, $file, $line)
{
    $script = castiron_keep('script');
    $message = strtr($message, array(dirname($script) . '/' => '', "\n" => '␊', "\r" => '␍'));
    return sprintf("\n%s on line %d: \"%s\"", $sort, $file === $script ? $line : 0, $message);
}

/**
 * @param Exception $exception Or any other Throwable, from PHP 7 on.
 * @return void
 * @throws Exception The same, so that the program ends as it would have.
 */
function castiron_note_exception($exception)
{
    $sort = 'exception ' . (string) strtok(get_class($exception), "\0");
    $message = (string) $exception->getMessage();
    castiron_keep('error', castiron_record($sort, $message, $exception->getFile(), $exception->getLine()));
    throw $exception;
}

/** @return void */
function castiron_note_fatal_error()
{
    $error = error_get_last();
    $fatal = E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR | E_RECOVERABLE_ERROR;
    if ($error === null || ($error['type'] & $fatal) === 0 || castiron_keep('error') !== '') {
        return;
    }
    // PHP 5 goes on after a syntax error in evaluated code.
    $isPhp5 = version_compare(PHP_VERSION, '7', '<');
    if ($error['type'] === E_PARSE && $isPhp5 && preg_match('/\(\d+\) : [^\/]+$/D', $error['file'])) {
        return;
    }
    $uncaught = '/^(?:.*\n\nNext |Uncaught )(?:exception \')?([\w\\\\]+).*\n  thrown$/s';
    if (preg_match($uncaught, $error['message'], $found)) {
        $sort = "exception $found[1]";
    } elseif ($error['type'] === E_RECOVERABLE_ERROR) {
        $sort = 'recoverable-error';
    } else {
        $sort = castiron_keep('output') !== '' || castiron_compiles() ? 'fatal-error' : 'compile-error';
    }
    castiron_keep('error', castiron_record($sort, $error['message'], $error['file'], $error['line']));
}

/** @return bool Whether the program gets as far as its first statement. */
function castiron_compiles()
{
    $words = array(PHP_BINARY, '-n', '-l', castiron_keep('script'));
    $ignored = array();
    $status = 0;
    exec("'" . implode("' '", str_replace("'", "'\\''", $words)) . "' 2>&1", $ignored, $status);
    return $status === 0;
}

/** @return string A line for each diagnostic in PHP's log. */
function castiron_diagnostics()
{
    $log = (string) file_get_contents(castiron_keep('log'));
    unlink(castiron_keep('log'));
    $lines = '';
    $found = array();
    foreach ((array) preg_split('/^\[\d\d-\w{3}-\d{4} [^\]\n]+\] /m', $log) as $entry) {
        $form = '/^PHP (Notice|Warning|Strict|Deprecated)[\w ]*:  (.*) in (\/.*|Unknown) on line (\d+)$/s';
        if (preg_match($form, (string) $entry, $found)) {
            $lines .= castiron_record(strtolower($found[1]), $found[2], $found[3], (int) $found[4]);
        }
    }
    return $lines;
}

/**
 * @param string $lastOutput
 * @return string Nothing, as the handler of an output buffer.
 */
function castiron_print_transcript($lastOutput)
{
    $output = castiron_keep('output', $lastOutput);
    castiron_note_fatal_error();
    $output = getenv('CASTIRON_TRIM') ? str_replace("\r\n", "\n", trim($output)) : $output;
    $output = str_replace("\r\n", "␍\n", $output);
    file_put_contents('php://stdout', "[output]\n{$output}[end]" . castiron_diagnostics() . castiron_keep('error'));
    return '';
}

/** @return void */
function castiron_shut_down()
{
    // A program that ran out of memory has left none for the transcript.
    ini_set('memory_limit', '-1');
    while (ob_get_level() > 0 && ob_end_flush()) {
        continue;
    }
    castiron_note_fatal_error();
    // A buffer closes after the program's own shutdown functions and destructors.
    ob_start('castiron_print_transcript');
}

castiron_keep('script', (string) realpath((string) $_SERVER['SCRIPT_FILENAME']));
ini_set('error_log', castiron_keep('log', (string) tempnam(sys_get_temp_dir(), 'castiron')));
ini_set('log_errors', '1');
ini_set('log_errors_max_len', '0');
ini_set('display_errors', '0');
ini_set('date.timezone', 'UTC');
set_exception_handler('castiron_note_exception');
register_shutdown_function('castiron_shut_down');
ob_start('castiron_collect', 1);
