;; Case is ignored by folding to small letters, which come after the underscore.
(write (list (char-ci<? #\_ #\A) (char-ci>? #\[ #\Z) (string-ci<? "_" "A") (string-ci=? "Ab" "aB")))
