;; Strings are folded as Unicode says, where one character may become two.
(write (list (string-ci=? "Straße" "STRASSE") (string=? (string-foldcase "ΧΑΟς") "χαοσ") (char-ci=? #\ı #\i)))
