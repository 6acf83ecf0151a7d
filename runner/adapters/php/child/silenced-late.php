<?php

/**
 * The same for an error in a shutdown function or a last destructor. Only output buffers outlast those.
 */

require_once dirname(__FILE__) . '/silenced.php';

/**
 * @param string $output
 * @return string The same.
 */
function castiron_pass_output($output)
{
    castiron_note_last_error();
    return $output;
}

register_shutdown_function('ob_start', 'castiron_pass_output', 1);
