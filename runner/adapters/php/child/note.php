<?php

/**
 * Adds to the error log what it would not tell. `ErrorLog` reads the notes.
 */

/**
 * @param string $kind
 * @param string $class
 * @param string $message
 * @param string $file
 * @param int $line
 * @return void
 */
function castiron_note($kind, $class, $message, $file, $line)
{
    ini_restore('error_log');
    $fields = array($kind, $class, $message, $file, (string) $line);
    error_log('castiron-note ' . implode(' ', array_map('rawurlencode', $fields)));
}
