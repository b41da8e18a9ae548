# Without a group there is one dipole: half a wavelength long, and upright.
title: Single half-wave dipole
dipole: {model: half-wave, axis: z}
