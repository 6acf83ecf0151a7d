<?php

/**
 * A file to which programs append, one after another. Making or emptying a file for each would cost
 * more than most programs do.
 */
final class Spool
{
    const EMPTIED_AT = 1048576;

    /** @var string */
    public $path;

    /** @var resource */
    private $file;

    /** @var int Where the current program's part starts. */
    private $start = 0;

    /**
     * @param string $path
     * @throws RuntimeException
     */
    public function __construct($path)
    {
        $this->path = $path;
        $this->file = Workspace::create($path);
    }

    /** @return int How many bytes the current program has written. */
    public function size()
    {
        $status = fstat($this->file);
        return $status === false ? 0 : $status['size'] - $this->start;
    }

    /** @return string What was written since the last call. */
    public function take()
    {
        $size = $this->size();
        $text = $size > 0 && fseek($this->file, $this->start) === 0 ? (string) fread($this->file, $size) : '';
        $this->start += $size;
        if ($this->start > self::EMPTIED_AT && ftruncate($this->file, 0)) {
            $this->start = 0;
            // This drops what PHP has read ahead.
            fseek($this->file, 0, SEEK_END);
        }
        return $text;
    }

    /**
     * Makes the file anew if a program has removed or replaced it.
     *
     * @return void
     * @throws RuntimeException
     */
    public function restore()
    {
        if (!Workspace::isInPlace($this->file, $this->path)) {
            array_map('unlink', array_filter(array($this->path), 'is_file'));
            $this->file = Workspace::create($this->path);
            $this->start = 0;
        }
    }
}
