#pragma once

#include "catalog/site_soils.hpp"
#include "sheet/sheet.hpp"

/// One choice of soil that stands in for every soil field that is left empty.
namespace napor::soil {

inline constexpr auto siteIds = idsOf(siteSoils);
inline constexpr Field site = choice(Term{"siteSoil"}, siteIds);

/// From the field or, in a row, its cell; null where it is not given. Call it only where it fills something.
inline const SiteSoil* readSite(Sheet& sheet) { return sheet.has(site) ? &sheet.pick(site, siteSoils) : nullptr; }

}  // namespace napor::soil
