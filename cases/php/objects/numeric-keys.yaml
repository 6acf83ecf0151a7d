# Convert numeric keys in object/array casts: see spec/php-objects.md.
language: php
subject: casts
since: "7.4"
cases:
  - name: a-list-becomes-reachable-properties
    covers: [php.object.numeric-keys]
    examples: [numeric-keys.1]
    program: |
      <?php
      $podium = (object) ["gold", "silver"];
      var_dump($podium->{"1"});
      var_dump($podium->{0});
    expect:
      stdout: |
        string(6) "silver"
        string(4) "gold"

  - name: numeric-properties-become-integer-keys
    covers: [php.object.numeric-keys]
    examples: [numeric-keys.2]
    program: |
      <?php
      $podium = new stdClass;
      $podium->{"1"} = "silver";
      $podium->{"01"} = "other";
      $places = (array) $podium;
      var_dump($places[1]);
      foreach ($places as $key => $unused) { var_dump($key); }
    expect:
      stdout: |
        string(6) "silver"
        int(1)
        string(2) "01"

  - name: get-object-vars-converts-keys
    covers: [php.object.numeric-keys]
    examples: [numeric-keys.3]
    program: |
      <?php
      $podium = new stdClass;
      $podium->{"1"} = "silver";
      $podium->{"01"} = "other";
      var_dump(get_object_vars($podium)[1]);
    expect: {stdout: "string(6) \"silver\"\n"}

  - name: settype-converts-keys
    covers: [php.object.numeric-keys]
    examples: [numeric-keys.3]
    program: |
      <?php
      $podium = ["gold"];
      settype($podium, "object");
      foreach ($podium as $name => $unused) { var_dump($name); }
    expect: {stdout: "string(1) \"0\"\n"}
