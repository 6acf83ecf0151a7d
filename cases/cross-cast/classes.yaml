# Classes that cross cast through cast().
language: methodscript
features: [cross-cast]
prelude: |
  @{CrossCast(string | number)}
  public class Tag {
      public string @text;
      public Tag(string @text) { @this->text = @text; }
      protected static Tag cast(primitive @value) {
          if(@value instanceof number) {
              return(new Tag('no. ' . @value->toString()));
          } else if(@value instanceof string) {
              return new Tag(@value->toString());
          } else {
              die('cast() was given ' . typeof(@value))
          }
      }
  }
cases:
  - name: each-branch-of-cast
    covers: [cross-cast.class.from-listed, cross-cast.class.subtypes]
    examples: [cross-cast.12]
    program: |
      Tag @word = 'seven';
      Tag @whole = 7;
      Tag @fraction = -7.5;
      msg(@word->text);
      msg(@whole->text);
      msg(@fraction->text);
    expect:
      stdout: "seven\nno. 7\nno. -7.5\n"

  - name: from-a-literal
    covers: [cross-cast.class.from-listed]
    examples: [cross-cast.13]
    program: |
      Tag @tag = 'fragile';
      msg(typeof(@tag) . ' ' . @tag->text);
    expect:
      stdout: "Tag fragile\n"

  - name: from-a-string-variable
    covers: [cross-cast.class.from-listed, cross-cast.typed.variable]
    examples: [cross-cast.15]
    program: |
      string @text = 'fragile';
      Tag @tag = @text;  # refused
      msg(@tag->text);
    expect:
      error: {kind: compile-error, line: 16}

  - name: from-an-auto-variable
    covers: [cross-cast.class.from-listed, cross-cast.typed.variable]
    examples: [cross-cast.14]
    program: |
      auto @text = 'fragile';
      Tag @tag = @text;
      msg(@tag->text);
    expect:
      stdout: "fragile\n"

  - name: from-a-string-variable-with-as
    covers: [cross-cast.as.converts, cross-cast.class.from-listed]
    program: |
      string @text = 'fragile';
      msg((@text as Tag)->text);
    expect:
      stdout: "fragile\n"

  - name: unlisted-literal
    covers: [cross-cast.class.from-listed, cross-cast.time.literal]
    program: |
      Tag @tag = true;  # refused
      msg(@tag->text);
    expect:
      error: {kind: compile-error, line: 15}

  - name: listed-literal
    covers: [cross-cast.class.from-listed, cross-cast.time.literal]
    program: |
      Tag @tag = 1;
      msg(@tag->text);
    expect:
      stdout: "no. 1\n"

  - name: unlisted-value-never-reaches-cast
    covers: [cross-cast.class.from-listed, cross-cast.time.run]
    program: |
      auto @flag = true;
      Tag @tag = @flag;  # throws
    expect:
      error: {kind: exception, class: CastException, line: 16}

  - name: not-back-to-a-listed-type
    covers: [cross-cast.class.from-listed]
    program: |
      auto @tag = new Tag('fragile');
      string @text = @tag;  # throws
    expect:
      error: {kind: exception, class: CastException, line: 16}

  - name: new-object-for-each-conversion
    covers: [cross-cast.class.from-listed]
    program: |
      @tags = array();
      for(@turn = 0, @turn < 2, @turn++) {
          Tag @tag = 'same';
          @tags[] = @tag;
      }
      msg(@tags[0] == @tags[1]);
      msg(@tags[0] === @tags[1]);
    expect:
      stdout: "true\nfalse\n"

  - name: new-object-for-each-field
    was: [new-object-for-each-field-and-default]
    covers: [cross-cast.place.field, cross-cast.place.default]
    program: |
      class Parcel { Tag @tag = 'same'; }
      proc _tag(Tag @tag = 'same') { return @tag; }
      msg(new Parcel()->tag === new Parcel()->tag);
      msg(_tag() == new Parcel()->tag);
    expect:
      stdout: "false\ntrue\n"

  - name: assignment-shares-the-object
    covers: [cross-cast.fit.instance]
    examples: [cross-cast.18]
    program: |
      Tag @first = new Tag('old');
      Tag @second = @first;
      @second->text = 'new';
      msg(@first === @second);
      msg(@first->text);
    expect:
      stdout: "true\nnew\n"

  - name: subclass-does-not-inherit
    covers: [cross-cast.class.not-inherited, cross-cast.time.literal]
    program: |
      class PriceTag extends Tag { }
      PriceTag @tag = 'cheap';  # refused
      msg(typeof(@tag));
    expect:
      error: {kind: compile-error, line: 16}

  - name: parent-still-converts
    covers: [cross-cast.class.not-inherited, cross-cast.time.literal]
    program: |
      class PriceTag extends Tag { }
      Tag @tag = 'cheap';
      msg(typeof(@tag));
    expect:
      stdout: "Tag\n"

  - name: subclass-does-not-inherit-at-run-time
    covers: [cross-cast.class.not-inherited, cross-cast.as.refusal]
    program: |
      class PriceTag extends Tag { }
      auto @text = 'cheap';
      @text as PriceTag;  # throws
    expect:
      error: {kind: exception, class: CastException, line: 17}

  - name: subclass-list-does-not-add-the-parents
    covers: [cross-cast.class.not-inherited]
    program: |
      @{CrossCast(boolean)}
      class Flag extends Tag {
          Flag() { }
          static Flag cast(primitive @value) { return new Flag(); }
      }
      Flag @flag = 'up';  # refused
      msg(typeof(@flag));
    expect:
      error: {kind: compile-error, line: 20}

  - name: subclass-with-its-own-list
    covers: [cross-cast.class.not-inherited]
    program: |
      @{CrossCast(boolean)}
      class Flag extends Tag {
          Flag() { }
          static Flag cast(primitive @value) { return new Flag(); }
      }
      Flag @flag = true;
      msg(typeof(@flag));
    expect:
      stdout: "Flag\n"

  - name: no-chain-through-a-class
    covers: [cross-cast.limit.one-step, cross-cast.time.literal]
    program: |
      @{CrossCast(Tag)}
      class Parcel { static Parcel cast(Tag @tag) { return new Parcel(); } }
      Parcel @parcel = 'fragile';  # refused
      msg(typeof(@parcel));
    expect:
      error: {kind: compile-error, line: 17}

  - name: one-step-at-a-time
    covers: [cross-cast.limit.one-step, cross-cast.time.literal]
    program: |
      @{CrossCast(Tag)}
      class Parcel { static Parcel cast(Tag @tag) { return new Parcel(); } }
      Parcel @parcel = 'fragile' as Tag;
      msg(typeof(@parcel));
    expect:
      stdout: "Parcel\n"

  - name: no-chain-through-a-name
    covers: [cross-cast.limit.one-step]
    program: |
      enum Suit { CLUBS }
      Tag @tag = Suit::CLUBS;  # throws
    expect:
      error: {kind: exception, class: CastException, line: 16}

  - name: no-chain-through-an-enum
    covers: [cross-cast.limit.one-step, cross-cast.class.from-listed]
    program: |
      enum Suit { CLUBS }
      @{CrossCast(Suit)}
      class Card { static Card cast(Suit @suit) { return new Card(); } }
      Card @card = 'CLUBS';  # refused
      msg(typeof(@card));
    expect:
      error: {kind: compile-error, line: 18}

  - name: from-a-listed-enum
    covers: [cross-cast.limit.one-step, cross-cast.class.from-listed]
    program: |
      enum Suit { CLUBS }
      @{CrossCast(Suit)}
      class Card { static Card cast(Suit @suit) { return new Card(); } }
      Card @card = Suit::CLUBS;
      msg(typeof(@card));
    expect:
      stdout: "Card\n"

  - name: parent-is-no-target
    covers: [cross-cast.limit.exact-target]
    program: |
      class Note { }
      @{CrossCast(string)}
      class Memo extends Note { static Memo cast(string @text) { return new Memo(); } }
      Note @note = 'call back';  # refused
      msg(typeof(@note));
    expect:
      error: {kind: compile-error, line: 18}

  - name: annotated-class-is-the-target
    covers: [cross-cast.limit.exact-target]
    program: |
      class Note { }
      @{CrossCast(string)}
      class Memo extends Note { static Memo cast(string @text) { return new Memo(); } }
      Memo @note = 'call back';
      msg(typeof(@note));
    expect:
      stdout: "Memo\n"

  - name: listed-int-is-not-every-number
    covers: [cross-cast.class.subtypes, cross-cast.time.literal]
    program: |
      @{CrossCast(int)}
      class Count { static Count cast(number @value) { return new Count(); } }
      Count @count = 1.5;  # refused
      msg(typeof(@count));
    expect:
      error: {kind: compile-error, line: 17}

  - name: listed-int
    covers: [cross-cast.class.subtypes, cross-cast.time.literal]
    program: |
      @{CrossCast(int)}
      class Count { static Count cast(number @value) { return new Count(); } }
      Count @count = 1;
      msg(typeof(@count));
    expect:
      stdout: "Count\n"

  - name: no-chain-through-an-int
    covers: [cross-cast.limit.one-step, cross-cast.time.literal]
    program: |
      @{CrossCast(int)}
      class Count { static Count cast(number @value) { return new Count(); } }
      Count @count = '1';  # refused
      msg(typeof(@count));
    expect:
      error: {kind: compile-error, line: 17}

  - name: through-an-int-with-as
    covers: [cross-cast.limit.one-step, cross-cast.primitive.string-to-int]
    program: |
      @{CrossCast(int)}
      class Count { static Count cast(number @value) { return new Count(); } }
      Count @count = '1' as int;
      msg(typeof(@count));
    expect:
      stdout: "Count\n"

  - name: subclass-of-a-listed-class
    covers: [cross-cast.class.subtypes]
    program: |
      class PriceTag extends Tag { }
      @{CrossCast(Tag)}
      class Parcel { static Parcel cast(Tag @tag) { msg(typeof(@tag)); return new Parcel(); } }
      Parcel @parcel = new PriceTag('cheap');
      msg(typeof(@parcel));
    expect:
      stdout: "PriceTag\nParcel\n"

  - name: not-equal-to-its-source
    covers: [cross-cast.equality.no-cast]
    program: |
      enum Suit { CLUBS }
      Tag @tag = 'fragile';
      msg(@tag == 'fragile');
      msg('fragile' != @tag);
      msg('CLUBS' === Suit::CLUBS);
    expect:
      stdout: |
        false
        true
        false
