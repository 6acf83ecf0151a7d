<?xml version="1.0"?>
<ruleset name="castiron">
    <description>PSR-12, less what PHP 5.2 has no syntax for.</description>
    <rule ref="PSR12">
        <exclude name="PSR1.Classes.ClassDeclaration.MissingNamespace"/>
        <exclude name="PSR12.Properties.ConstantVisibility"/>
    </rule>
    <!-- The spec fixes the name `xp`, and the library is loaded whole for each program. -->
    <rule ref="PSR1.Classes.ClassDeclaration.MultipleClasses">
        <exclude-pattern>*/xp-cast-library/*</exclude-pattern>
    </rule>
    <rule ref="Squiz.Classes.ValidClassName">
        <exclude-pattern>*/xp-cast-library/library.php</exclude-pattern>
    </rule>
    <!-- These register the functions that they declare. -->
    <rule ref="PSR1.Files.SideEffects">
        <exclude-pattern>*/php/child/*</exclude-pattern>
        <exclude-pattern>*/phpt/transcript.php</exclude-pattern>
    </rule>
</ruleset>
