;;; (chicken bitwise), of CHICKEN.

(export arithmetic-shift bit->boolean bitwise-and bitwise-ior bitwise-not bitwise-xor integer-length)
