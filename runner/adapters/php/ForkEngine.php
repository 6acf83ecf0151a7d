<?php

/**
 * Runs each program in a fork of one warm PHP, `child/fork-server.php`.
 */
final class ForkEngine extends Engine
{
    /** How often to look whether a running program has passed the output limit. */
    const WATCH_MICROSECONDS = 20000;

    /** @var Workspace */
    private $workspace;

    /** @var array<string, array{resource, array<int, resource>}> The idle fork servers and pipes, by features. */
    private $servers = array();

    public function __construct(Workspace $workspace)
    {
        $this->workspace = $workspace;
    }

    public function __destruct()
    {
        foreach ($this->servers as $server) {
            proc_close($server[0]);
        }
    }

    /** @return bool */
    public static function isAvailable()
    {
        // The fork server needs php://fd.
        return function_exists('pcntl_fork') && version_compare(PHP_VERSION, '5.3.6', '>=');
    }

    public function programPath()
    {
        return $this->workspace->programPath;
    }

    public function run(Job $job)
    {
        $this->workspace->prepare($job);
        $isQuick = self::mayExitQuickly($job);
        $status = $this->fork($isQuick ? 'quick-exit' : 'full-exit', $job->features);
        if (!pcntl_wifsignaled($status)) {
            return $this->workspace->trace((int) pcntl_wexitstatus($status));
        }
        if ($isQuick && pcntl_wtermsig($status) === SIGPIPE) {
            return $this->workspace->trace(0);
        }
        throw self::killedBy((int) pcntl_wtermsig($status));
    }

    /**
     * The quick exit loses the status, which may be the only sign of a silenced fatal error. It would also
     * end the program's own forks, and come before a filter on STDOUT is flushed. It relies on the
     * order in which PHP 8 shuts down.
     *
     * @return bool
     */
    private static function mayExitQuickly(Job $job)
    {
        return version_compare(PHP_VERSION, '8', '>=')
            && !$job->maySilenceErrors()
            && !$job->mentions('pcntl_|stream_filter|get_resources');
    }

    /**
     * @param string $order
     * @param list<string> $features A patched engine may read these as it starts, so each list has its own.
     * @return int The child's wait status.
     * @throws RuntimeException
     */
    private function fork($order, array $features)
    {
        $key = implode(',', $features);
        list($process, $pipes) = isset($this->servers[$key]) ? $this->servers[$key] : $this->startServer($features);
        // Should the adapter exit meanwhile, it must not wait for a program that may never end.
        unset($this->servers[$key]);
        fwrite($pipes[3], "$order\n");
        while (!self::becomesReadable($pipes[4])) {
            $this->workspace->enforceOutputLimit();
        }
        $status = fgets($pipes[4]);
        if ($status === false) {
            proc_close($process);
            throw new RuntimeException('the warm PHP process ended');
        }
        $this->servers[$key] = array($process, $pipes);
        return (int) $status;
    }

    /**
     * @param list<string> $features
     * @return array{resource, array<int, resource>}
     * @throws RuntimeException
     */
    private function startServer(array $features)
    {
        $settings = self::settings($this->workspace->log->path);
        $settings['auto_append_file'] = $this->programPath();
        $channels = array(3 => array('pipe', 'r'), 4 => array('pipe', 'w'));
        return $this->workspace->start(dirname(__FILE__) . '/child/fork-server.php', $settings, $features, $channels);
    }

    /**
     * @param resource $pipe
     * @return bool
     */
    private static function becomesReadable($pipe)
    {
        $readable = array($pipe);
        $none = null;
        return stream_select($readable, $none, $none, 0, self::WATCH_MICROSECONDS) !== 0;
    }
}
