<?php

/**
 * Something that runs PHP programs, each from a clean state.
 */
abstract class Engine
{
    /** The most bytes that a program may print, and the most that it may cause to be logged. */
    const OUTPUT_LIMIT = 33554432;

    /** In a program's environment, this holds the features that it asks for, with commas between. */
    const FEATURES_VARIABLE = 'CASTIRON_FEATURES';

    /**
     * @return Trace
     * @throws RuntimeException If the engine crashed.
     */
    abstract public function run(Job $job);

    /** @return string The path at which a program sees itself. */
    abstract public function programPath();

    /**
     * The ini settings under which every program runs. Errors go to the log, and nowhere else.
     *
     * @param string $logPath
     * @return array<string, string|int>
     */
    protected static function settings($logPath)
    {
        return array(
            // Before 5.4, E_ALL left out E_STRICT, which is 2048.
            'error_reporting' => version_compare(PHP_VERSION, '5.4', '<') ? E_ALL | 2048 : E_ALL,
            'display_errors' => 0,
            'display_startup_errors' => 0,
            'html_errors' => 0,
            'log_errors' => 1,
            'log_errors_max_len' => 0,
            'error_log' => $logPath,
            'ignore_repeated_errors' => 0,
            'fatal_error_backtraces' => 0,
            'implicit_flush' => 1,
            'output_buffering' => 0,
            'max_execution_time' => 0,
            'date.timezone' => 'UTC',
            // All programs have one path, so a cache would take one for another.
            'opcache.enable' => 0,
            'xdebug.mode' => 'off',
        );
    }

    /**
     * @param int $signal
     * @return RuntimeException
     */
    protected static function killedBy($signal)
    {
        return new RuntimeException("PHP was killed by signal $signal");
    }
}
