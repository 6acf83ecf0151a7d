//! Text files, however an editor saved them.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::problem::Problem;

const MAX_FILE_MIB: u64 = 64;

/// The text of the file at `path`, as [`decode`] gives it.
pub(crate) fn read(path: &Path) -> Result<String, Problem> {
    decode(&path.display().to_string(), &read_bytes(path)?)
}

pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>, Problem> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    let max_bytes = MAX_FILE_MIB << 20;
    File::open(path)
        .and_then(|file| file.take(max_bytes + 1).read_to_end(&mut bytes))
        .map_err(|cause| Problem::in_file(&name, format!("cannot be read: {cause}")))?;
    if bytes.len() as u64 > max_bytes {
        let cause = format!("the file's size is past the limit of {MAX_FILE_MIB} MiB; split it");
        return Err(Problem::in_file(name, cause));
    }
    Ok(bytes)
}

/// UTF-8 or UTF-16 as text in which every line, the last too, ends in a line feed.
pub(crate) fn decode(file: &str, bytes: &[u8]) -> Result<String, Problem> {
    let (encoding, mark_length) = encoding_of(bytes);
    let bytes = &bytes[mark_length..];
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let capacity = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(capacity.unwrap_or_default());
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    let refuse = |valid: &str| {
        let cause = format!(
            "this line is not valid {}; the file may be in a legacy code page or another \
             encoding, so save it as UTF-8",
            encoding.name()
        );
        Err(Problem::at(file, valid.matches('\n').count() + 1, cause))
    };
    if let Some(nul) = text.find('\0') {
        return refuse(&text[..nul]);
    }
    if result != DecoderResult::InputEmpty {
        return refuse(&text);
    }
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    Ok(text)
}

/// `text` with the encoding, byte-order mark and line ends of the file `original`.
#[cfg(feature = "cli")]
pub(crate) fn encoded_like(original: &[u8], text: &str) -> Vec<u8> {
    let (encoding, mark_length) = encoding_of(original);
    let has_crlf = encoding.decode(original).0.contains("\r\n");
    let text = if has_crlf { text.replace('\n', "\r\n") } else { text.to_owned() };
    let mut bytes = original[..mark_length].to_vec();
    if encoding == UTF_8 {
        bytes.extend(text.bytes());
    } else {
        let unit = if encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
        bytes.extend(text.encode_utf16().flat_map(unit));
    }
    bytes
}

/// The encoding, and the length of its byte-order mark.
fn encoding_of(bytes: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0))
}

/// Without a byte-order mark, an ASCII first character gives UTF-16 away by its zero byte.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=0x7F, 0, ..] => UTF_16LE,
        [0, 1..=0x7F, ..] => UTF_16BE,
        _ => UTF_8,
    }
}
