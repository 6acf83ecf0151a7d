<?php

/**
 * Has each program run by `engine.mjs`, in another instance of the same PHP. One line of JSON goes
 * each way.
 */
final class WasmEngine extends Engine
{
    const PRELUDE_PATH = '/castiron/prelude.php';
    const LOG_PATH = '/dev/log';

    /** @var resource */
    private $traces;

    /** @var resource */
    private $jobs;

    /**
     * @param resource $traces
     * @param resource $jobs
     */
    public function __construct($traces, $jobs)
    {
        $this->traces = $traces;
        $this->jobs = $jobs;
    }

    /**
     * @param string $device
     * @param string $mode
     * @return resource
     * @throws RuntimeException
     */
    public static function open($device, $mode)
    {
        $stream = fopen($device, $mode);
        if ($stream === false) {
            throw new RuntimeException("cannot open $device");
        }
        return $stream;
    }

    public function programPath()
    {
        return '/program/program.php';
    }

    public function run(Job $job)
    {
        $streams = new Job('', array(dirname(__FILE__) . '/streams.php'));
        fwrite($this->jobs, Json::encode(array(
            'settings' => self::settings(self::LOG_PATH) + array('auto_prepend_file' => self::PRELUDE_PATH),
            'outputLimit' => self::OUTPUT_LIMIT,
            'prelude' => $streams->prelude() . $job->prelude(),
            'programPath' => $this->programPath(),
            'source' => $job->withoutShebang()->source,
            'environment' => array(self::FEATURES_VARIABLE => implode(',', $job->features)),
        )) . "\n");
        /** @var array{crash?: string, stdout: string, log: string, status: int} $trace */
        $trace = Json::decode((string) fgets($this->traces));
        if (isset($trace['crash'])) {
            throw new RuntimeException($trace['crash']);
        }
        $stdout = (string) base64_decode($trace['stdout']);
        return new Trace($stdout, (string) base64_decode($trace['log']), $trace['status']);
    }
}
