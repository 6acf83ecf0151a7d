<?php

/**
 * Notes an uncaught exception, whose text in the log may be anything, and lets it end the program.
 */

require_once dirname(__FILE__) . '/note.php';

/**
 * @param Exception $exception Or any other Throwable, from PHP 7 on.
 * @return void
 * @throws Exception
 */
function castiron_note_uncaught($exception)
{
    // To convert a message that is no text would add to what the program does.
    $message = @$exception->getMessage();
    if (!in_array(gettype($message), array('string', 'integer'), true)) {
        throw $exception;
    }
    $class = get_class($exception);
    castiron_note('exception', $class, (string) $message, $exception->getFile(), $exception->getLine());
    if (version_compare(PHP_VERSION, '5.3', '<')) {
        // To throw from here would skip the shutdown functions. A handler for no level takes no error.
        set_error_handler('is_null', 0);
        trigger_error('uncaught', E_USER_ERROR);
    }
    throw $exception;
}

set_exception_handler('castiron_note_uncaught');
