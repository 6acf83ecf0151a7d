<?php

/**
 * Finds out what a program does, in one run.
 *
 * Its diagnostics and errors are read from PHP's own log, so they are exactly those that PHP would have
 * shown, and most programs run with nothing of ours beside them. One that could mislead the log gets a
 * file of `child/` that makes up for it, unless it names the means to notice that.
 *
 * @phpstan-import-type Entry from ErrorLog
 * @phpstan-type Diagnostic array{level: string, message: string, line: int|null}
 */
final class ProgramObserver
{
    /** @var Engine */
    private $engine;

    public function __construct(Engine $engine)
    {
        $this->engine = $engine;
    }

    /**
     * @return array{stdout: string, diagnostics: list<Diagnostic>, error: Entry|null}
     * @throws RuntimeException If the engine crashed.
     */
    public function observe(Job $job)
    {
        $trace = $this->engine->run(self::accompanied($job));
        $log = new ErrorLog($trace->log, $this->engine->programPath());
        $diagnostics = array();
        foreach ($log->diagnostics as $entry) {
            $diagnostics[] = array('level' => $entry['kind'], 'message' => $entry['message'], 'line' => $entry['line']);
        }
        $error = $log->error === null ? self::unloggedError($job, $trace) : $this->classify($log->error, $job, $trace);
        return array('stdout' => $trace->stdout, 'diagnostics' => $diagnostics, 'error' => $error);
    }

    /** @return Job */
    private static function accompanied(Job $job)
    {
        $accompanied = $job->mayRedirectErrors() ? $job->tickedBy('guard.php') : $job;
        if ($job->mayListFunctions()) {
            return $accompanied;
        }
        if ($job->mentions('throw|eval|include|require|TOKEN_PARSE') && !$job->mentions('_exception_handler')) {
            $accompanied = $accompanied->after('uncaught.php');
        }
        if ($job->maySilenceErrors()) {
            $runsLate = $job->mentions('register_shutdown_function|__destruct') && !$job->mentions('\bob_');
            $accompanied = $accompanied->after($runsLate ? 'silenced-late.php' : 'silenced.php');
        }
        return $accompanied;
    }

    /**
     * A silenced error that no note tells of still shows in the exit status.
     *
     * @return Entry|null
     */
    private static function unloggedError(Job $job, Trace $trace)
    {
        $isFatal = $trace->status === Trace::FATAL_STATUS && !$job->mentions('exit|die|eval|create_function|assert');
        return $isFatal ? array('kind' => 'fatal-error', 'message' => '', 'line' => null) : null;
    }

    /**
     * @param Entry $error
     * @return Entry
     * @throws RuntimeException
     */
    private function classify(array $error, Job $job, Trace $trace)
    {
        if ($error['kind'] === 'exception') {
            return $error;
        }
        // The log cuts a message at a zero byte, so its end may be missing.
        $isWhole = substr($error['message'], -strlen("\n  thrown")) === "\n  thrown";
        if (strpos($error['message'], 'Uncaught ') === 0 && ($isWhole || !$job->mentions('trigger_error|user_error'))) {
            return self::exceptionFromText($error);
        }
        $isSyntaxError = $error['kind'] === 'compile-error';
        $cannotHaveRun = $isSyntaxError && !$job->mentions('eval|include|require|ParseError|TOKEN_PARSE');
        if ($trace->stdout === '' && ($cannotHaveRun || !$this->compiles($job))) {
            return array('kind' => 'compile-error') + $error;
        }
        if (!$isSyntaxError) {
            return $error;
        }
        // It is in code that the program brought in.
        $thrown = array('kind' => 'exception', 'class' => 'ParseError');
        return (version_compare(PHP_VERSION, '7', '>=') ? $thrown : array('kind' => 'fatal-error')) + $error;
    }

    /**
     * PHP has one label for the errors of compiling and of running. This compiles, and runs nothing.
     *
     * @return bool
     * @throws RuntimeException
     */
    private function compiles(Job $job)
    {
        $log = new ErrorLog($this->engine->run($job->tickedBy('halt.php'))->log, $this->engine->programPath());
        return $log->error === null;
    }

    /**
     * PHP prints a chain of exceptions from the innermost, so the last one is the one that was thrown.
     *
     * @param Entry $error
     * @return Entry
     */
    private static function exceptionFromText(array $error)
    {
        $chain = explode("{main}\n\nNext ", substr($error['message'], strlen('Uncaught ')));
        $place = ' in [^\n]*:\d+\nStack trace:\n';
        $forms = array(
            "/^exception '([^']+)'(?: with message '(.*)')?$place/s",
            "/^(\\w+Error): (.*, called in .*) and defined$place/s",
            "/^([^\\s:]+)(?:: (.*))?$place/s",
            '/^([^\s:]+)(?:: (.*)|$)(?<!\n  thrown)$/sD',
        );
        $parts = array();
        foreach ($forms as $form) {
            if (preg_match($form, $chain[count($chain) - 1], $parts)) {
                $message = isset($parts[2]) ? $parts[2] : '';
                return array('kind' => 'exception', 'class' => $parts[1], 'message' => $message) + $error;
            }
        }
        return array('kind' => 'exception') + $error;
    }
}
