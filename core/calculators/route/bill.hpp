#pragma once

#include "calculators/route/schedules.hpp"

/// The bill of materials of a route.
namespace napor::bill {

/// `amount` is in its `measure`: metres, pieces or cubic metres. `pressure` is what a part made to order has to hold.
inline constexpr auto columns = terms(
    Term{"item"}.as(Type::Choice), section::pipe.maybe(), Term{"size"}.as(Type::Text).maybe(),
    Term{"standard"}.as(Type::Text).maybe(), maker::article.maybe(), Term{"measure"}.as(Type::Choice), Term{"amount"},
    Term{"unitMass", Quantity::Mass}.maybe(), Term{"pipeCount", Quantity::Count}.maybe(), common::pressure.maybe());
inline constexpr TableSpec table{Term{"specification"}, columns};

inline constexpr Term vesselVolume{"vesselVolume", Quantity::Volume};

/// What the air of a vessel swells to, and so the least that the vessel holds; 0 with no vessel.
double vesselVolumeOf(const route::Design& design);

void list(Sheet& sheet, const route::Brief& brief, const route::Design& design);

}  // namespace napor::bill
