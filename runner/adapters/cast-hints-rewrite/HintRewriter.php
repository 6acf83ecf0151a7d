<?php

/**
 * Moves each hint into its function's body: `function f((int) $n) {` becomes
 * `function f( $n) { func_num_args() > 0 && $n = (int) $n;`. Every token stays on its line.
 *
 * A cast anywhere else in a declaration is left alone, so PHP's parser refuses it, as
 * `cast-hints.syntax.invalid` demands.
 */
final class HintRewriter
{
    /** @var list<SourceToken> The program's tokens, without blanks and comments. */
    private $tokens = array();

    /** @var int */
    private $position = 0;

    /**
     * @param string $source
     * @return string
     * @throws Rejection
     */
    public static function rewrite($source)
    {
        $tokens = SourceToken::split($source);
        $rewriter = new HintRewriter();
        foreach ($tokens as $token) {
            if (!$token->isBlank()) {
                $rewriter->tokens[] = $token;
            }
        }
        $rewriter->rewriteFunctions();
        $rewritten = '';
        foreach ($tokens as $token) {
            $rewritten .= $token->text;
        }
        return $rewritten;
    }

    /**
     * `cast-hints.syntax.callables`: every parameter list follows the keyword `function` or `fn`.
     *
     * @return void
     * @throws Rejection
     */
    private function rewriteFunctions()
    {
        $previous = '';
        while (($token = $this->next()) !== null) {
            $isKeyword = in_array($token->kind, array('T_FUNCTION', 'T_FN'), true) && $previous !== '::';
            if ($isKeyword && $this->skipTo(array('(', ';')) === '(') {
                $casts = $this->takeHints();
                if ($casts !== array()) {
                    $this->insert($casts);
                }
            }
            $previous = $token->text;
        }
    }

    /**
     * @return list<string> An expression for each hint of a parameter list, which loses them.
     * @throws Rejection
     */
    private function takeHints()
    {
        $casts = array();
        foreach ($this->parameters() as $index => $tokens) {
            $parameter = HintedParameter::parse($tokens);
            if ($parameter !== null) {
                $casts[] = $parameter->takeCast($index);
            }
        }
        return $casts;
    }

    /**
     * `cast-hints.call.order`: the casts are the first thing that the body does, from left to right.
     *
     * @param list<string> $casts
     * @return void
     */
    private function insert(array $casts)
    {
        $statements = ' ' . implode('; ', $casts) . ';';
        $start = $this->skipTo(array('{', 'T_DOUBLE_ARROW', ';'));
        if ($start === '{') {
            $this->tokens[$this->position - 1]->text .= $statements;
        } elseif ($start === 'T_DOUBLE_ARROW') {
            $this->tokens[$this->position - 1]->text .= ' [[' . implode(', ', $casts) . '], null][1] ??';
        } elseif (($end = $this->endOfClass()) !== null) {
            // `cast-hints.syntax.spellings`: the engine judges the spellings of a method without a body too.
            $end->text .= " if (false) {{$statements} }";
        }
    }

    /** @return array<int, list<SourceToken>> The tokens of each parameter, less its attributes and what brackets hold. */
    private function parameters()
    {
        $parameters = array();
        $index = 0;
        $depth = 0;
        while (($token = $this->next()) !== null && $depth + $token->nesting() >= 0) {
            if ($depth === 0 && $token->kind === ',') {
                $index++;
            } elseif ($depth === 0 && $token->kind !== 'T_ATTRIBUTE') {
                $parameters[$index][] = $token;
            }
            $depth += $token->nesting();
        }
        return $parameters;
    }

    /** @return SourceToken|null The brace that closes the block around the position. */
    private function endOfClass()
    {
        $depth = 0;
        foreach (array_slice($this->tokens, $this->position) as $token) {
            $depth += $token->nesting();
            if ($depth < 0) {
                return $token;
            }
        }
        return null;
    }

    /**
     * @param list<string> $marks
     * @return string|null The one that came first, which is consumed too.
     */
    private function skipTo(array $marks)
    {
        do {
            $token = $this->next();
        } while ($token !== null && !in_array($token->kind, $marks, true));
        return $token === null ? null : $token->kind;
    }

    /** @return SourceToken|null */
    private function next()
    {
        return isset($this->tokens[$this->position]) ? $this->tokens[$this->position++] : null;
    }
}
