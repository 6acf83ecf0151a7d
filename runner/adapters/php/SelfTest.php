<?php

/**
 * Tries an engine before the hello, so that trouble in its surroundings is not blamed on the cases.
 */
final class SelfTest
{
    const PROGRAM = '<?php echo "printed"; trigger_error("noted"); throw new Exception("thrown");';

    /** @return string|null What is wrong, if anything. */
    public static function trouble(Engine $engine)
    {
        $observer = new ProgramObserver($engine);
        try {
            $seen = $observer->observe(new Job(self::PROGRAM));
        } catch (RuntimeException $failure) {
            return $failure->getMessage();
        }
        $diagnostic = array('level' => 'notice', 'message' => 'noted', 'line' => 1);
        $isSound = $seen['stdout'] === 'printed'
            && in_array($diagnostic, $seen['diagnostics'], true)
            && $seen['error'] !== null
            && $seen['error']['message'] === 'thrown';
        return $isSound ? null : 'it was seen to do ' . Json::encode($seen);
    }
}
