# utf8proc knows which characters are letters, and their cases.
find_library(MOTLEY_UTF8PROC NAMES libutf8proc.a utf8proc REQUIRED)
motley_library(MotleyExpressive MotleyIR ${MOTLEY_UTF8PROC})
