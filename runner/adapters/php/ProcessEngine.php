<?php

/**
 * Starts a new PHP for each program.
 */
final class ProcessEngine extends Engine
{
    const POLL_MICROSECONDS = 1000;

    /** @var Workspace */
    private $workspace;

    public function __construct(Workspace $workspace)
    {
        $this->workspace = $workspace;
    }

    public function programPath()
    {
        return $this->workspace->programPath;
    }

    public function run(Job $job)
    {
        $this->workspace->prepare($job);
        $settings = self::settings($this->workspace->log->path);
        $settings['auto_prepend_file'] = dirname(__FILE__) . '/child/enter.php';
        list($process) = $this->workspace->start($this->programPath(), $settings, $job->features, array());
        // proc_close() would wait too, but it doesn't tell a signal from an exit status.
        for ($state = proc_get_status($process); $state['running']; $state = proc_get_status($process)) {
            $this->workspace->enforceOutputLimit();
            usleep(self::POLL_MICROSECONDS);
        }
        proc_close($process);
        if ($state['signaled']) {
            throw self::killedBy($state['termsig']);
        }
        return $this->workspace->trace($state['exitcode']);
    }
}
