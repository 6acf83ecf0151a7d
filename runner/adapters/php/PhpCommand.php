<?php

/**
 * The command that starts the PHP under test.
 *
 * Unless the user chose an ini file, programs run with PHP's built-in settings, so verdicts don't depend
 * on this machine's php.ini. Few of its extensions are loaded, since each makes every fork slower.
 */
final class PhpCommand
{
    const KEPT_EXTENSIONS = 'ctype|json|pcntl|posix|tokenizer';

    /** @var list<string> */
    private $words;

    /** @param list<string> $words The binary, and any options that the user gave it. */
    public function __construct(array $words)
    {
        $choosesIni = array_intersect($words, array('-c', '--php-ini', '-n', '--no-php-ini')) !== array();
        $this->words = $choosesIni ? $words : array_merge($words, self::leanOptions());
    }

    /**
     * @param string $script
     * @param array<string, string|int> $settings
     * @param list<string> $features
     * @return string A line for `sh`, because proc_open() takes a list only from PHP 7.4 on.
     */
    public function toShell($script, array $settings, array $features)
    {
        $words = $this->words;
        foreach ($settings as $name => $value) {
            array_push($words, '-d', "$name=$value");
        }
        $words[] = $script;
        $variable = Engine::FEATURES_VARIABLE . '=' . self::quote(implode(',', $features));
        return "export $variable; exec " . implode(' ', array_map(array('PhpCommand', 'quote'), $words));
    }

    /**
     * escapeshellarg() drops the bytes that the locale doesn't know.
     *
     * @param string $word
     * @return string
     */
    public static function quote($word)
    {
        return "'" . str_replace("'", "'\\''", $word) . "'";
    }

    /** @return list<string> */
    private static function leanOptions()
    {
        $ini = '';
        $names = (string) php_ini_loaded_file() . ',' . (string) php_ini_scanned_files();
        $paths = array_map('trim', explode(',', $names));
        foreach (array_filter($paths, 'is_readable') as $path) {
            $ini .= (string) file_get_contents($path) . "\n";
        }
        $line = '/^\s*extension\s*=\s*"?((?:\S*\/)?(?:' . self::KEPT_EXTENSIONS . ')(?:\.so)?)\b/m';
        preg_match_all($line, $ini, $kept);
        $options = array('-n', '-d', 'extension_dir=' . (string) ini_get('extension_dir'));
        foreach (array_unique($kept[1]) as $extension) {
            array_push($options, '-d', "extension=$extension");
        }
        return $options;
    }
}
