;;; The control operators.

(export % abort abort-current-continuation abort-to-prompt abort/cc call-with-composable-continuation
        call-with-continuation-prompt call-with-escape-continuation call-with-prompt call/comp call/ec call/pc call/prompt
        continuation-prompt-available? continuation-prompt-tag? control control-at control0 control0-at cupto
        default-continuation-prompt-tag default-prompt-tag fcontrol let/cc let/ec make-continuation-prompt-tag make-prompt-tag
        new-prompt prompt prompt-at prompt0 prompt0-at reset reset* reset-at reset/n reset0 reset0-at set shift shift* shift-at
        shift/n shift0 shift0-at spawn splitter)
