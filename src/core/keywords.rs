//! How the source spells each operator.

use super::{OperatorPair, Prompt};

impl OperatorPair {
    pub fn delimiter_keyword(self, prompt: &Prompt) -> &'static str {
        let [plain, tagged] = match self {
            OperatorPair::Shift => ["reset", "reset-at"],
            OperatorPair::Control => ["prompt", "prompt-at"],
            OperatorPair::Shift0 => ["reset0", "reset0-at"],
            OperatorPair::Control0 => ["prompt0", "prompt0-at"],
        };
        for_prompt(prompt, [plain, tagged, "reset/n"])
    }

    pub fn capture_keyword(self, prompt: &Prompt) -> &'static str {
        let [plain, tagged] = match self {
            OperatorPair::Shift => ["shift", "shift-at"],
            OperatorPair::Control => ["control", "control-at"],
            OperatorPair::Shift0 => ["shift0", "shift0-at"],
            OperatorPair::Control0 => ["control0", "control0-at"],
        };
        for_prompt(prompt, [plain, tagged, "shift/n"])
    }
}

fn for_prompt(prompt: &Prompt, [plain, tagged, levelled]: [&'static str; 3]) -> &'static str {
    match prompt {
        Prompt::Default => plain,
        Prompt::Tag(_) => tagged,
        Prompt::Level(_) => levelled,
    }
}
