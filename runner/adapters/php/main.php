<?php

/**
 * The adapter for a PHP command line: `php main.php ADAPTER SCRATCH-FOLDER PHP-COMMAND...`.
 *
 * This process speaks the protocol and runs no program itself. The files of this folder keep to the
 * syntax and library of PHP 5.2 and need no extension but PCRE, since patched engines are often old.
 */

require dirname(__FILE__) . '/load.php';
require dirname(__FILE__) . '/PhpCommand.php';
require dirname(__FILE__) . '/Workspace.php';
require dirname(__FILE__) . '/Spool.php';
require dirname(__FILE__) . '/SelfTest.php';
require dirname(__FILE__) . '/ProcessEngine.php';
require dirname(__FILE__) . '/ForkEngine.php';

$workspace = new Workspace($argv[2], new PhpCommand(array_values(array_slice($argv, 3))));
$engine = new ForkEngine($workspace);
if (!ForkEngine::isAvailable() || SelfTest::trouble($engine) !== null) {
    $engine = new ProcessEngine($workspace);
    $trouble = SelfTest::trouble($engine);
    if ($trouble !== null) {
        fwrite(STDERR, "the adapter cannot observe `" . SelfTest::PROGRAM . "`: $trouble\n");
        exit(1);
    }
}
$server = new Server(Dialect::named($argv[1]), $engine);
$server->serve(STDIN, STDOUT);
