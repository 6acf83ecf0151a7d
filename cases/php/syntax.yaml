# Literals, tags and control flow.
language: php
subject: language
cases:
  - name: interpolation-forms
    covers: [php.language.strings]
    program: |
      <?php
      $o = new stdClass;
      $o->p = "P";
      $a = array("k" => "K", 3 => "T");
      echo "$o->p $a[k] $a[3] {$a['k']} ${a['k']} \x41\101\$\n";
      echo <<<TEXT
        {$o->p}!
      TEXT;
      echo <<<'RAW'
       $o
      RAW;
    expect:
      stdout: |-
        P K T K K AA$
          P! $o
    changes:
      "8.2":
        expect:
          stdout: |-
            P K T K K AA$
              P! $o
          diagnostics: [{level: deprecated}]

  - name: alternative-syntax-and-html
    covers: [php.language.control-flow]
    program: |
      <?php
      for ($i = 0; $i < 4; $i++): if ($i == 1): continue; elseif ($i == 3): break; endif; ?>
      row <?= $i ?>

      <?php endfor;
      do { while (true) { break 2; } } while (true);
      echo $i ?: "zero", "\n";
    expect:
      stdout: |
        row 0
        row 2
        3

  - name: exit-is-a-normal-end
    covers: [php.language.control-flow]
    program: |
      <?php
      echo "a";
      exit("b\n");
      echo "c";
    expect:
      stdout: |
        ab
