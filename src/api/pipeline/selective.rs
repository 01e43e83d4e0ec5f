//! The stages of a selective translation, to a program or to a module.

use super::{Pipeline, Staged, refuse_free_names};
use crate::api::ModuleHost;
use crate::diagnostic::Diagnostic;
use crate::emit::scheme::module::{self, Module};
use crate::emit::scheme::{self, Host, Layout, Printed, Style};
use crate::front_end::Purpose;
use crate::variable::Variable;
use crate::{core, cps, optimize};

impl Pipeline<'_> {
    /// A program in which only what can capture is translated.
    pub fn selective(&mut self) -> Staged<scheme::Program> {
        let (program, _) = self.linked_selectively(Purpose::Host)?;
        Ok(self.selectively(program, Style::Selective)?.0)
    }

    /// A module that the host imports.
    pub fn host_module(&mut self, host: ModuleHost, layout: Layout) -> Staged<Printed> {
        let (program, interface) = self.linked_selectively(Purpose::HostModule)?;
        refuse_free_names(&program)?;
        if host == ModuleHost::Racket {
            module::refuse_changed_pairs(&program)?;
        }
        self.warnings.extend(module::warnings(program.clone(), &interface, &self.sources));
        let stem = self.sources.path(self.file).file_stem().unwrap_or_default().to_string_lossy();
        let mut module = Module::new(host.into(), interface, program.hosts.clone(), &stem)?;
        let (translation, exports) = self.selectively(program.clone(), Style::Module)?;
        let ready = module.ready(translation, exports, &self.sources, layout);
        module::refuse_lacking(&program, &ready)?;
        Ok(module.print(&ready, layout))
    }

    fn linked_selectively(&mut self, purpose: Purpose) -> Staged<(core::Program, core::Interface)> {
        if self.is_written() {
            return Err(Diagnostic::unplaced(
                "only the built-in families of equations have a selective reading",
            )
            .into());
        }
        self.linked_with_interface(self.file, purpose)
    }

    /// Also gives what has become of each export.
    fn selectively(&self, program: core::Program, style: Style) -> Staged<(scheme::Program, Vec<Variable>)> {
        let (count, is_optimized) = (program.exports.len(), self.options.optimize == Some(true));
        let reading = if is_optimized { cps::Reading::TailCalling } else { cps::Reading::SpaceSaving };
        let (program, selection) =
            cps::transform_selectively(program, self.cps_options(reading), style == Style::Module)?;
        let program = if is_optimized { optimize::optimize(program) } else { program };
        let exports = program.exports[..count].iter().map(|export| export.variable).collect();
        Ok((scheme::from_selective(program, &selection, style), exports))
    }
}

impl From<ModuleHost> for Host {
    fn from(host: ModuleHost) -> Host {
        match host {
            ModuleHost::R7rs => Host::R7rs,
            ModuleHost::Guile => Host::Guile,
            ModuleHost::Racket => Host::Racket,
            ModuleHost::Chez => Host::Chez,
            ModuleHost::Chicken => Host::Chicken,
        }
    }
}
