#pragma once

#include "calculators/route/fields.hpp"
#include "designs/route/design.hpp"

/// What a designed route lists: its points, legs and stretches, its blocks and outlets, its bill, and the lines of its
/// profile.
namespace napor::route::schedule {

inline constexpr Term endChainage{"endChainage", Quantity::Chainage};
inline constexpr Term distance{"pipeDistance", Quantity::Length};
inline constexpr Term head{"head", Quantity::Head};
inline constexpr Term shutInPressure{"shutInPressure", Quantity::Pressure};
inline constexpr Term slope{"slope", Quantity::Slope};
inline constexpr Term wholeAngle{"wholeAngle", Quantity::Angle};
inline constexpr Term bends = Term{"bends"}.as(Type::Text);
inline constexpr Term jointCount{"jointCount", Quantity::Count};
inline constexpr Term jointAngle{"jointAngle", Quantity::Angle};
inline constexpr Term levelDifference{"levelDifference", Quantity::Length};
inline constexpr Term failedChecks = Term{"failedChecks"}.as(Type::Text);

inline constexpr Term item = Term{"item"}.as(Type::Choice);
inline constexpr Term size = Term{"size"}.as(Type::Text);
inline constexpr Term standard = Term{"standard"}.as(Type::Text);
inline constexpr Term measure = Term{"measure"}.as(Type::Choice);
inline constexpr Term amount{"amount"};
inline constexpr Term unitMass{"unitMass", Quantity::Mass};
inline constexpr Term pipeCount{"pipeCount", Quantity::Count};

inline constexpr auto stretchColumns =
    terms(survey::chainage, endChainage, section::pipe, maker::article.maybe(), common::length, section::material,
          section::outerDiameter, section::wall, rating::pressureClass.maybe(), rating::mop.maybe(), common::pressure,
          surge::surgeAllowance, surge::maxPressure.maybe(), wave::waveSpeed, mass);
inline constexpr auto pointColumns =
    terms(survey::chainage, survey::groundLevel, survey::axisLevel, survey::undersideLevel, common::cover,
          survey::groundwaterDepth.maybe(), head, surge::workingPressure, surge::staticPressure, shutInPressure,
          thrust::testPressure, surge::maxPressure.maybe(), surge::minPressure.maybe(), distance);
inline constexpr auto legColumns =
    terms(survey::chainage, endChainage, section::pipe, common::length, slope, common::flow, common::velocity,
          line::headLoss, trench::beddingDepth, common::cover.maybe(), common::pressure.maybe(),
          buried::nativeSoil.maybe(), buried::backfill.maybe(), buried::trafficKind.maybe(),
          buried::groundwaterHead.maybe(), buried::deflection.maybe(), buried::strengthUtilisation.maybe(),
          buried::bucklingLoad.maybe(), buried::bucklingResistance.maybe(), common::utilisation.maybe());
inline constexpr auto turnColumns =
    terms(survey::chainage, survey::turn, wholeAngle, bends.maybe(), jointCount, jointAngle);
inline constexpr auto blockColumns =
    terms(survey::chainage, thrust::fitting, section::outerDiameter, thrust::angle.maybe(), thrust::inclineIn.maybe(),
          thrust::inclineOut.maybe(), thrust::branchDiameter.maybe(), thrust::smallDiameter.maybe(), common::axisDepth,
          thrust::submerged.maybe(), thrust::soilBearing.maybe(), thrust::testPressure, thrust::surgePressure.maybe(),
          thrust::thrust, thrust::width.up().maybe(), thrust::height.maybe(), thrust::length.up().maybe(),
          thrust::concreteVolume.maybe());
inline constexpr auto ventColumns = terms(survey::chainage, section::bore, venting::drainingVelocity, venting::opening);
inline constexpr auto drainColumns =
    terms(survey::chainage, draining::outletBore, draining::drainTime, section::bore, common::length, draining::fall,
          draining::secondLength.maybe(), draining::secondFall.maybe());
inline constexpr auto testColumns =
    terms(survey::chainage, endChainage, common::length, section::pipe, surge::workingPressure,
          pressure_test::preliminaryPressure, pressure_test::finalPressure, levelDifference, pressure_test::fillVolume,
          pressure_test::allowedLeakage.maybe(), pressure_test::capThrust);
inline constexpr auto caseColumns =
    terms(simulation::event, common::flow, simulation::reservoirHead, simulation::eventTime, simulation::duration,
          simulation::reaches, simulation::airVolume.maybe());
inline constexpr auto sectionColumns = terms(common::length, simulation::endElevation, section::bore, wave::waveSpeed,
                                             line::frictionFactor, rating::pressureClass.maybe());
inline constexpr auto surgeVentColumns = terms(simulation::chainage, simulation::inletBore);
inline constexpr auto alternativeColumns =
    terms(section::pipe.maybe(), failedChecks, common::velocity, line::headLoss, mass, pumpPower.maybe(),
          yearlyEnergy.maybe(), lifetimeCost.maybe(), common::passed, common::chosen);
/// `amount` is in its `measure`: metres, pieces or cubic metres. `pressure` is what a part made to order has to hold.
inline constexpr auto billColumns =
    terms(item, section::pipe.maybe(), size.maybe(), standard.maybe(), maker::article.maybe(), measure, amount,
          unitMass.maybe(), pipeCount.maybe(), common::pressure.maybe());

inline constexpr TableSpec stretches{Term{"stretches"}, stretchColumns};
inline constexpr TableSpec profile{Term{"profile"}, pointColumns};
inline constexpr TableSpec legs{Term{"legs"}, legColumns};
inline constexpr TableSpec turns{Term{"turns"}, turnColumns};
inline constexpr TableSpec blocks{Term{"blocks"}, blockColumns};
inline constexpr TableSpec vents{Term{"airValves"}, ventColumns};
inline constexpr TableSpec drains{Term{"drains"}, drainColumns};
inline constexpr TableSpec tests{Term{"testSections"}, testColumns};
inline constexpr TableSpec alternatives{Term{"alternatives"}, alternativeColumns};
inline constexpr TableSpec specification{Term{"specification"}, billColumns};
/// What `surge-simulation` needs to run the same events. The result's parts hold the same, ready to use.
inline constexpr TableSpec surgeCases{Term{"surgeCases"}.onlyFor(Audience::Programs), caseColumns};
inline constexpr TableSpec surgeSections{Term{"surgeSections"}.onlyFor(Audience::Programs), sectionColumns};
inline constexpr TableSpec surgeVents{Term{"surgeAirValves"}.onlyFor(Audience::Programs), surgeVentColumns};

inline constexpr Term maxHead{"maxHead", Quantity::Head};
inline constexpr Term minHead{"minHead", Quantity::Head};
inline constexpr Term tripMaxHead{"tripMaxHead", Quantity::Head};
inline constexpr Term tripMinHead{"tripMinHead", Quantity::Head};
inline constexpr Term closureMaxHead{"closureMaxHead", Quantity::Head};
inline constexpr Term closureMinHead{"closureMinHead", Quantity::Head};
inline constexpr auto series = terms(survey::chainage, survey::groundLevel, survey::axisLevel, head, maxHead, minHead,
                                     tripMaxHead, tripMinHead, closureMaxHead, closureMinHead);

void list(Sheet& sheet, const Basis& basis, const Design& design);
void listAlternatives(Sheet& sheet, std::span<const Alternative> others, bool withPump);
void listBill(Sheet& sheet, const Basis& basis, const Design& design);

}  // namespace napor::route::schedule
