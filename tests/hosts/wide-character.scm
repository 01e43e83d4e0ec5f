;; A string keeps a character beyond ASCII, though the source has none.
(write (char->integer (string-ref (string (integer->char 955)) 0)))
