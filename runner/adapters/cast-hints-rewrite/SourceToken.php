<?php

/**
 * A token whose text can be replaced.
 */
final class SourceToken
{
    /** @var string The name of a `T_` constant, which an older PHP may lack, or the character itself. */
    public $kind;

    /** @var string */
    public $text;

    /** @var int */
    public $line;

    /**
     * @param string $kind
     * @param string $text
     * @param int $line
     */
    public function __construct($kind, $text, $line)
    {
        $this->kind = $kind;
        $this->text = $text;
        $this->line = $line;
    }

    /**
     * @param string $source
     * @return list<SourceToken>
     */
    public static function split($source)
    {
        $tokens = array();
        $line = 1;
        // The engine reports the lexer's warnings itself when it runs the program.
        foreach (@token_get_all($source) as $token) {
            list($kind, $text) = is_array($token) ? array(token_name($token[0]), $token[1]) : array($token, $token);
            $tokens[] = new SourceToken($kind, $text, $line);
            $line += substr_count($text, "\n");
        }
        return $tokens;
    }

    /** @return bool */
    public function isBlank()
    {
        return in_array($this->kind, array('T_WHITESPACE', 'T_COMMENT', 'T_DOC_COMMENT'), true);
    }

    /** @return bool Whether it is `&`, which has several kinds from PHP 8.1 on. */
    public function isAmpersand()
    {
        return $this->text === '&';
    }

    /** @return bool Whether it makes a constructor's parameter a property. */
    public function isModifier()
    {
        return preg_match('/^T_(PUBLIC|PROTECTED|PRIVATE|READONLY|FINAL)(_SET)?$/', $this->kind) === 1;
    }

    /** @return int 1 for an opening bracket, -1 for a closing one, otherwise 0. */
    public function nesting()
    {
        $openers = array('(', '[', '{', 'T_CURLY_OPEN', 'T_DOLLAR_OPEN_CURLY_BRACES', 'T_ATTRIBUTE');
        return (int) in_array($this->kind, $openers, true) - (int) in_array($this->kind, array(')', ']', '}'), true);
    }
}
