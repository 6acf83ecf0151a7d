# A program sees nothing of the adapter or of other programs, and its output arrives whole. True of PHP 5.2 to 8.5.
language: php
cases:
  - name: no-variables
    program: |
      <?php
      echo implode(",", preg_grep('/^(_|HTTP_|GLOBALS$|arg[cv]$)/', array_keys($GLOBALS), PREG_GREP_INVERT));
  - name: no-functions-or-classes
    program: |
      <?php
      $functions = get_defined_functions();
      echo implode(",", $functions["user"]);
      foreach (array_merge(get_declared_classes(), get_declared_interfaces()) as $name) {
          $class = new ReflectionClass($name);
          if ($class->isUserDefined()) echo $name;
      }
  - name: the-adapters-names-are-free
    program: |
      <?php
      class Server {} class Json {} class Engine {} class Job {} class Observer {}
      function main() {} function cast() {}
      echo "free";
    expect:
      stdout: free
  - name: objects-count-from-one
    program: |
      <?php
      var_dump(new stdClass);
    expect:
      stdout: "object(stdClass)#1 (0) {\n}\n"
  - name: no-frames-buffers-or-errors
    program: |
      <?php
      $exception = new Exception;
      echo $exception->getTraceAsString(), " ", ob_get_level(), " ", gettype(error_get_last());
    expect:
      stdout: "#0 {main} 0 NULL"
  - name: leaves-a-mess
    program: &mess |
      <?php
      var_dump(defined("MESS"), isset($mess), function_exists("mess"), file_exists("mess"), getenv("MESS"));
      define("MESS", 1);
      $mess = 1;
      if (true) { function mess() {} }
      mkdir("mess");
      file_put_contents("mess/file", "x");
      putenv("MESS=1");
      unlink(__FILE__);
      chdir("/");
    expect: &clean
      stdout: "bool(false)\nbool(false)\nbool(false)\nbool(false)\nbool(false)\n"
  - name: finds-no-mess
    program: *mess
    expect: *clean
  - name: replaces-its-own-file
    program: |
      <?php
      unlink(__FILE__);
      file_put_contents(__FILE__, "stale");
  - name: makes-its-own-file-read-only
    program: |
      <?php
      chmod(__FILE__, 0400);
  - name: has-a-fresh-file
    program: |
      <?php
      echo fileperms(__FILE__) & 0200;
    expect:
      stdout: "128"
  - name: all-ways-to-write-keep-their-order
    program: |
      <?php
      echo 1;
      fwrite(STDOUT, 2);
      echo 3;
      file_put_contents("php://stdout", "4");
      file_put_contents("php://output", "5");
    expect:
      stdout: "12345"
  - name: closes-its-streams
    program: |
      <?php
      echo "before";
      fclose(STDIN);
      fclose(STDERR);
    expect:
      stdout: before
  - name: input-is-empty
    program: |
      <?php
      var_dump(fgets(STDIN), file_get_contents("php://stdin"));
    expect:
      stdout: "bool(false)\nstring(0) \"\"\n"
  - name: bytes-that-are-not-utf8
    program: |
      <?php
      echo "\xff\x00\x03\xed\xa0\x80";
    expect:
      stdout_base64: /wAD7aCA
  - name: text-that-json-escapes
    program: "<?php echo '\"\\/ \x01\b\f\t\r\n é € 😀', \"\\0\";"
    expect:
      stdout: "\"\\/ \x01\b\f\t\r\n é € 😀\0"
  - name: more-on-stderr-than-a-pipe-holds
    program: |
      <?php
      fwrite(STDERR, str_repeat(" ", 100000));
      echo "done";
    expect:
      stdout: done
  - name: buffers-left-open
    program: |
      <?php
      function shout($text) { return strtoupper($text); }
      ob_start("shout");
      echo "a";
      ob_start();
      echo "b";
    expect:
      stdout: AB
  - name: all-buffers-closed
    program: |
      <?php
      while (ob_get_level() > 0) ob_end_clean();
      echo "kept";
    expect:
      stdout: kept
  - name: shutdown-functions-destructors-and-buffers-after-exit
    program: |
      <?php
      class Last { function __destruct() { echo " destructor"; } }
      function finish() { echo " shutdown"; register_shutdown_function("printf", " later"); }
      $last = new Last;
      register_shutdown_function("finish");
      ob_start();
      exit("exit");
    expect:
      stdout: exit shutdown later destructor
  - name: no-php-at-all
    program: "plain text\n"
    expect:
      stdout: "plain text\n"
  - name: shebang
    program: |
      #!/usr/bin/env php
      <?php
      echo __LINE__;
      trigger_error("here");
    expect:
      stdout: "3"
      diagnostics: [{level: notice, line: 4}]
  - name: shebang-before-text
    program: "#!php\n\ntext<?php echo __LINE__;"
    expect:
      stdout: "\ntext3"
  - name: shebang-before-a-fatal-error
    program: |
      #!/usr/bin/env php <?
      <?php
      if (true) { function strlen() {} }
    expect:
      error: {kind: fatal-error, line: 3}
  - name: shebang-before-data
    program: |
      #!/usr/bin/env php
      <?php
      echo substr(file_get_contents(__FILE__), __COMPILER_HALT_OFFSET__);
      __halt_compiler();data
    expect:
      stdout: "data\n"
  - name: removes-the-log
    program: |
      <?php
      @unlink(ini_get("error" . "_log"));
  - name: has-a-log
    program: |
      <?php
      trigger_error("shown");
    expect:
      diagnostics: [{level: notice}]
