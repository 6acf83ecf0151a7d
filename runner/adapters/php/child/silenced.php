<?php

/**
 * Notes a fatal error that the program kept out of the log.
 */

require_once dirname(__FILE__) . '/note.php';

/** @return void */
function castiron_note_last_error()
{
    // A program that ran out of memory has left none for the note.
    $limit = ini_set('memory_limit', '-1');
    $error = error_get_last();
    $fatal = E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR | E_RECOVERABLE_ERROR;
    if ($error === null || ($error['type'] & $fatal) === 0) {
        ini_set('memory_limit', (string) $limit);
        return;
    }
    $kinds = array(E_RECOVERABLE_ERROR => 'recoverable-error', E_PARSE => 'compile-error');
    $kind = isset($kinds[$error['type']]) ? $kinds[$error['type']] : 'fatal-error';
    castiron_note($kind, '', $error['message'], $error['file'], $error['line']);
}

register_shutdown_function('castiron_note_last_error');
