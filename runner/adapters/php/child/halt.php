<?php

/**
 * Ends a program that has been compiled, before its first statement.
 */

/** @return void */
function castiron_halt()
{
    exit;
}

register_tick_function('castiron_halt');
