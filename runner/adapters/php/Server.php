<?php

/**
 * Speaks the protocol.
 *
 * @phpstan-type Request array{type: string, id: int, features?: list<string>, program: string}
 */
final class Server
{
    const PROTOCOL = 1;
    const MAX_IN_FLIGHT = 8;

    /** Longer output goes as Base64, since escaping could grow it past the protocol's longest line. */
    const LONGEST_TEXT = 8388608;

    /** @var Dialect */
    private $dialect;

    /** @var ProgramObserver */
    private $observer;

    public function __construct(Dialect $dialect, Engine $engine)
    {
        $this->dialect = $dialect;
        $this->observer = new ProgramObserver($engine);
    }

    /**
     * @param resource $requests
     * @param resource $replies
     * @return void
     */
    public function serve($requests, $replies)
    {
        while (($line = fgets($requests)) !== false) {
            /** @var Request $request */
            $request = Json::decode($line);
            $reply = $request['type'] === 'hello' ? $this->hello() : $this->run($request);
            fwrite($replies, Json::encode($reply) . "\n");
        }
    }

    /** @return array<string, mixed> */
    private function hello()
    {
        return array(
            'type' => 'hello',
            'protocol' => self::PROTOCOL,
            'name' => $this->dialect->name,
            'version' => PHP_VERSION,
            'languages' => array('php' => $this->dialect->features()),
            'editions' => array('php' => array(implode('.', array_slice(explode('.', PHP_VERSION), 0, 2)))),
            'max_in_flight' => self::MAX_IN_FLIGHT,
        );
    }

    /**
     * @param Request $request
     * @return array<string, mixed>
     */
    private function run(array $request)
    {
        $result = array('type' => 'result', 'id' => $request['id']);
        $features = isset($request['features']) ? $request['features'] : array();
        try {
            $job = $this->dialect->prepare($request['program'], $features);
            $job->features = $features;
            $observation = $this->observer->observe($job);
        } catch (Rejection $rejection) {
            return $result + array('error' => $rejection->asError());
        } catch (RuntimeException $failure) {
            return array('type' => 'failure', 'id' => $request['id'], 'message' => $failure->getMessage());
        }
        return $result + self::output($observation['stdout']) + array(
            'diagnostics' => $observation['diagnostics'],
            'error' => $observation['error'],
        );
    }

    /**
     * @param string $bytes
     * @return array<string, string>
     */
    private static function output($bytes)
    {
        $isText = strlen($bytes) <= self::LONGEST_TEXT && Json::isUtf8($bytes);
        return $isText ? array('stdout' => $bytes) : array('stdout_base64' => base64_encode($bytes));
    }
}
