#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let [choice, text @ ..] = bytes {
        horner::fuzzing::answer(*choice, &String::from_utf8_lossy(text));
    }
});
