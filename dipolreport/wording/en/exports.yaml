notice:
  ant_fallback: "Nothing is radiated at elevation 0°, so the .ant file has the azimuth table of elevation {elevation}°. Its lines 1 and 451 then differ, and some programs reject such a file. Planning programs add the ground themselves, so export a spec without ‘ground’."
  ant_fallback_free: "Nothing is radiated at elevation 0°, so the .ant file has the azimuth table of elevation {elevation}°. Its lines 1 and 451 then differ, and some programs reject such a file. The msi format has no such rule."
