;;; SRFI 111: boxes.

(export box box? set-box! unbox)
