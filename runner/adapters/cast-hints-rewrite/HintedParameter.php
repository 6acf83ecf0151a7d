<?php

/**
 * A parameter that has a cast hint.
 */
final class HintedParameter
{
    /** @var array<string, string> `cast-hints.syntax.spellings`: the lexer knows them all. */
    private static $types = array(
        'T_INT_CAST' => 'int',
        'T_DOUBLE_CAST' => 'float',
        'T_BOOL_CAST' => 'bool',
        'T_STRING_CAST' => 'string',
        'T_ARRAY_CAST' => 'array',
        'T_OBJECT_CAST' => 'object',
    );

    /** @var SourceToken */
    private $hint;

    /** @var string */
    private $variable;

    /** @var bool */
    private $keepsNull = false;

    /** @var bool */
    private $isVariadic = false;

    /** @var bool */
    private $isPromoted = false;

    /** @param string $variable */
    private function __construct(SourceToken $hint, $variable)
    {
        $this->hint = $hint;
        $this->variable = $variable;
    }

    /**
     * @param list<SourceToken> $tokens One parameter, less what brackets hold.
     * @return HintedParameter|null Null unless it has a hint in front of its variable.
     * @throws Rejection
     */
    public static function parse(array $tokens)
    {
        $modifiers = 0;
        while (isset($tokens[$modifiers]) && $tokens[$modifiers]->isModifier()) {
            $modifiers++;
        }
        $tokens = array_slice($tokens, $modifiers);
        if (count($tokens) < 2 || !isset(self::$types[$tokens[0]->kind])) {
            return null;
        }
        $hint = $tokens[0];
        $type = self::$types[$hint->kind];
        if ($tokens[1]->isAmpersand()) {
            // cast-hints.syntax.reference
            throw new Rejection("A parameter with the hint ($type) cannot be passed by reference", $hint->line);
        }
        $isVariadic = $tokens[1]->kind === 'T_ELLIPSIS';
        $tokens = array_slice($tokens, $isVariadic ? 2 : 1);
        if ($tokens === array() || $tokens[0]->kind !== 'T_VARIABLE') {
            return null;
        }
        $variable = $tokens[0]->text;
        $default = array_slice($tokens, 2);
        $defaultType = $default === array() ? $type : self::literalType($default);
        if ($defaultType !== $type && $defaultType !== 'null') {
            // cast-hints.default.mismatch
            throw new Rejection("The default of $variable must be null or a literal $type", $default[0]->line);
        }
        $parameter = new HintedParameter($hint, $variable);
        $parameter->keepsNull = $defaultType === 'null';
        $parameter->isVariadic = $isVariadic;
        $parameter->isPromoted = $modifiers > 0;
        return $parameter;
    }

    /**
     * Takes the hint out of the source. It keeps its spelling, which the engine may deprecate or refuse.
     *
     * @param int $index The parameter's place in its list, from 0.
     * @return string An expression that casts the parameter.
     */
    public function takeCast($index)
    {
        $cast = $this->hint->text;
        $this->hint->text = ' ';
        $name = $this->variable;
        if ($this->isVariadic) {
            return "$name = \\array_map(function (\$each) { return $cast \$each; }, $name)";
        }
        // cast-hints.call.missing and cast-hints.default.null
        $condition = "func_num_args() > $index" . ($this->keepsNull ? " && $name !== null" : '');
        $property = $this->isPromoted ? '$this->' . substr($name, 1) . ' = ' : '';
        return "$condition && $property$name = $cast $name";
    }

    /**
     * `cast-hints.default.literal`.
     *
     * @param list<SourceToken> $tokens
     * @return string|null The type of the one literal that they are, if they are one.
     */
    private static function literalType(array $tokens)
    {
        $kinds = array();
        $text = '';
        foreach ($tokens as $token) {
            $kinds[] = $token->kind;
            $text .= $token->text;
        }
        $shapes = array(
            'int' => '([+-] )?T_LNUMBER',
            'float' => '([+-] )?T_DNUMBER',
            'string' => 'T_CONSTANT_ENCAPSED_STRING|T_START_HEREDOC (T_ENCAPSED_AND_WHITESPACE )?T_END_HEREDOC',
            'array' => 'T_ARRAY \(|\[',
        );
        foreach ($shapes as $type => $shape) {
            if (preg_match("/^($shape)$/", implode(' ', $kinds))) {
                return $type;
            }
        }
        $words = array('true' => 'bool', 'false' => 'bool', 'null' => 'null');
        $word = strtolower(ltrim($text, '\\'));
        return isset($words[$word]) ? $words[$word] : null;
    }
}
