//! The student's pictures: PNG and JPEG files, kept inside the work.

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::Path;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use crate::i18n::{Msg, Problem, msg};
use crate::workbook::Picture;

const MOST_MEGABYTES: usize = 10;
const MOST_MEGAPIXELS: usize = 50;

/// A picture that has been checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image {
    pub bytes: Vec<u8>,
    /// `png` or `jpeg`: its extension and its media subtype.
    pub kind: &'static str,
    /// In pixels.
    pub width: usize,
    pub height: usize,
}

/// Reads a picture for a work, and refuses one that a report could not show.
pub fn read_picture(path: &Path, caption: String) -> Result<Picture, Problem> {
    let about =
        |reason: Msg| Problem::from(msg!("picture-refused", path = path.display().to_string(), reason = reason));
    if !path.is_file() {
        return Err(about(msg!("picture-absent")));
    }
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take((MOST_MEGABYTES << 20) as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| about(msg!("picture-unreadable", reason = error.to_string())))?;
    let image = Image::new(bytes).map_err(about)?;
    Ok(Picture { caption, data: BASE64.encode(image.bytes).into() })
}

impl Image {
    /// A work's file can be edited, so its pictures are checked again on their way out.
    pub fn of(picture: &Picture) -> Result<Self, Msg> {
        let packed: Vec<u8> = picture.data.bytes().filter(|byte| !byte.is_ascii_whitespace()).collect();
        Self::new(BASE64.decode(packed).map_err(|_| msg!("picture-damaged"))?)
    }

    fn new(bytes: Vec<u8>) -> Result<Self, Msg> {
        let (kind, is_whole): (_, fn(&[u8]) -> bool) = match imagesize::image_type(&bytes) {
            Ok(imagesize::ImageType::Png) => ("png", is_whole_png),
            Ok(imagesize::ImageType::Jpeg) => ("jpeg", is_whole_jpeg),
            _ => return Err(msg!("picture-other-kind")),
        };
        let imagesize::ImageSize { width, height } =
            imagesize::blob_size(&bytes).map_err(|_| msg!("picture-damaged"))?;
        if bytes.len() > MOST_MEGABYTES << 20 || width.saturating_mul(height) > MOST_MEGAPIXELS * 1_000_000 {
            return Err(msg!("picture-too-large", megabytes = MOST_MEGABYTES, megapixels = MOST_MEGAPIXELS));
        }
        if width == 0 || height == 0 || !is_whole(&bytes) {
            return Err(msg!("picture-damaged"));
        }
        Ok(Self { bytes, kind, width, height })
    }
}

fn is_whole_png(bytes: &[u8]) -> bool {
    let decode = || {
        let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info()?;
        while reader.next_row()?.is_some() {}
        reader.finish()
    };
    decode().is_ok()
}

/// Whether its segments lead to a scan, and the mark of the picture's end follows that.
fn is_whole_jpeg(bytes: &[u8]) -> bool {
    let mut rest = bytes.get(2..).unwrap_or_default();
    loop {
        let skipped = match *rest {
            [0xff, 0xda, ..] => return rest.windows(2).any(|mark| mark == [0xff, 0xd9]),
            [0xff, 0xff, ..] => 1,
            [0xff, _, high, low, ..] => 2 + usize::from(u16::from_be_bytes([high, low])),
            _ => return false,
        };
        rest = rest.get(skipped..).unwrap_or_default();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::Lang;

    fn read(content: &[u8]) -> Result<Image, String> {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("picture.png");
        std::fs::write(&path, content).unwrap();
        let picture = read_picture(&path, String::new()).map_err(|problem| problem.rich(Lang::En).to_string())?;
        Ok(Image::of(&picture).unwrap())
    }

    #[test]
    fn only_a_whole_png_or_jpeg_is_taken() {
        let mut png = Vec::new();
        png::Encoder::new(&mut png, 3, 2).write_header().unwrap().write_image_data(&[7; 6]).unwrap();
        // The start, a frame of 3 by 2 pixels, a scan and the end.
        let jpeg = b"\xff\xd8\xff\xc0\0\x0b\x08\0\x02\0\x03\x01\x01\x11\0\xff\xda\0\x08\x01\x01\0\0\x3f\0\x55\xff\xd9";
        for (kind, bytes) in [("png", png.as_slice()), ("jpeg", jpeg)] {
            assert_eq!(read(bytes), Ok(Image { bytes: bytes.to_vec(), kind, width: 3, height: 2 }));
            for length in 0..bytes.len() {
                assert!(read(&bytes[..length]).is_err(), "{kind} cut to {length}");
            }
        }
        assert!(read(b"GIF89a\x03\0\x02\0\0\0\0").unwrap_err().contains("neither PNG nor JPEG"));
        png[16..24].copy_from_slice(&[0, 1, 0, 0, 0, 1, 0, 0]);
        assert!(read(&png).unwrap_err().contains("50 megapixels"));
    }
}
