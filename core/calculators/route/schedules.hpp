#pragma once

#include "calculators/route/offers.hpp"
#include "designs/route/design.hpp"
#include "methods/draining/fields.hpp"
#include "methods/line/fields.hpp"
#include "methods/simulation/terms.hpp"
#include "methods/surge/fields.hpp"
#include "methods/wave/fields.hpp"

/// What a designed route lists: its points, legs and stretches, its blocks and outlets, and the lines of its profile.
namespace napor::schedule {

constexpr Term length(std::string_view id) { return {id, Quantity::Length}; }

inline constexpr Term endChainage{"endChainage", Quantity::Chainage};
inline constexpr Term head{"head", Quantity::Head};
inline constexpr Term testPressure{"testPressure", Quantity::Pressure, "p_test"};
inline constexpr Term drainTime{"drainTime", Quantity::Duration};

inline constexpr auto stretchColumns =
    terms(survey::chainage, endChainage, section::pipe, maker::article.maybe(), common::length, section::material,
          section::outerDiameter, section::wall, rating::pressureClass.maybe(), rating::mop.maybe(), common::pressure,
          surge::surgeAllowance, surge::maxPressure.maybe(), wave::waveSpeed, Term{"mass", Quantity::Mass});
inline constexpr auto pointColumns =
    terms(survey::chainage, survey::groundLevel, survey::axisLevel, survey::undersideLevel, common::cover,
          survey::groundwaterDepth.maybe(), head, surge::workingPressure, surge::staticPressure, testPressure,
          surge::maxPressure.maybe(), surge::minPressure.maybe());
inline constexpr auto legColumns =
    terms(survey::chainage, endChainage, section::pipe, common::length, Term{"slope", Quantity::Slope}, common::flow,
          common::velocity, line::headLoss, trench::beddingDepth, common::cover.maybe(), common::pressure.maybe(),
          buried::nativeSoil.maybe(), buried::backfill.maybe(), buried::traffic.maybe(),
          buried::groundwaterHead.maybe(), buried::deflection.maybe(), buried::strengthUtilisation.maybe(),
          buried::bucklingLoad.maybe(), buried::bucklingResistance.maybe(), common::utilisation.maybe());
inline constexpr auto turnColumns =
    terms(survey::chainage, survey::turn, Term{"wholeAngle", Quantity::Angle}, Term{"bends"}.as(Type::Text).maybe(),
          Term{"jointCount", Quantity::Count}, Term{"jointAngle", Quantity::Angle});
inline constexpr auto blockColumns = terms(
    survey::chainage, Term{"fitting"}.as(Type::Choice), section::outerDiameter, Term{"angle", Quantity::Angle}.maybe(),
    Term{"inclineIn", Quantity::Angle}.maybe(), Term{"inclineOut", Quantity::Angle}.maybe(),
    survey::branchDiameter.maybe(), Term{"smallDiameter", Quantity::Size}.maybe(), common::axisDepth,
    thrust::submerged.maybe(), thrust::soilBearing.maybe(), testPressure, thrust::thrust, thrust::width.maybe(),
    thrust::height.maybe(), thrust::length.maybe(), thrust::concreteVolume.maybe());
inline constexpr auto ventColumns =
    terms(survey::chainage, section::bore, Term{"drainingVelocity", Quantity::Velocity}, venting::opening);
inline constexpr auto drainColumns =
    terms(survey::chainage, Term{"outletBore", Quantity::Size}, drainTime, section::bore, common::length,
          Term{"fall", Quantity::Head}, length("secondLength").maybe(), Term{"secondFall", Quantity::Head}.maybe());
inline constexpr auto testColumns =
    terms(survey::chainage, endChainage, common::length, section::pipe, surge::workingPressure,
          Term{"preliminaryPressure", Quantity::Pressure}, Term{"finalPressure", Quantity::Pressure},
          length("levelDifference"), Term{"fillVolume", Quantity::Volume},
          Term{"allowedLeakage", Quantity::Leakage}.maybe(), Term{"endThrust", Quantity::Force});
inline constexpr auto caseColumns =
    terms(Term{"event"}.as(Type::Choice), common::flow, simulation::reservoirHead, simulation::eventTime,
          simulation::duration, simulation::reaches, simulation::airVolume.maybe());
inline constexpr auto sectionColumns = terms(common::length, length("endElevation"), section::bore, wave::waveSpeed,
                                             line::frictionFactor, rating::pressureClass.maybe());

inline constexpr TableSpec stretches{Term{"stretches"}, stretchColumns};
inline constexpr TableSpec profile{Term{"profile"}, pointColumns};
inline constexpr TableSpec legs{Term{"legs"}, legColumns};
inline constexpr TableSpec turns{Term{"turns"}, turnColumns};
inline constexpr TableSpec blocks{Term{"blocks"}, blockColumns};
inline constexpr TableSpec vents{Term{"airValves"}, ventColumns};
inline constexpr TableSpec drains{Term{"drains"}, drainColumns};
inline constexpr TableSpec tests{Term{"testSections"}, testColumns};
/// What `surge-simulation` needs to run the same events.
inline constexpr TableSpec surgeCases{Term{"surgeCases"}.onlyFor(Audience::Programs), caseColumns};
inline constexpr TableSpec surgeSections{Term{"surgeSections"}.onlyFor(Audience::Programs), sectionColumns};
inline constexpr auto surgeVentColumns = terms(simulation::chainage, simulation::inletBore);
inline constexpr TableSpec surgeVents{Term{"surgeAirValves"}.onlyFor(Audience::Programs), surgeVentColumns};

inline constexpr Term maxHead{"maxHead", Quantity::Head};
inline constexpr Term minHead{"minHead", Quantity::Head};
inline constexpr Term tripMaxHead{"tripMaxHead", Quantity::Head};
inline constexpr Term tripMinHead{"tripMinHead", Quantity::Head};
inline constexpr Term closureMaxHead{"closureMaxHead", Quantity::Head};
inline constexpr Term closureMinHead{"closureMinHead", Quantity::Head};
inline constexpr auto series = terms(survey::chainage, survey::groundLevel, survey::axisLevel, head, maxHead, minHead,
                                     tripMaxHead, tripMinHead, closureMaxHead, closureMinHead);

void list(Sheet& sheet, route::Examiner& examiner, const route::Design& design);

}  // namespace napor::schedule
