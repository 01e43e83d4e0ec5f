;;; (scheme time), of R7RS.

(export current-jiffy current-second jiffies-per-second)
