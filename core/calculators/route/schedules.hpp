#pragma once

#include "calculators/route/fields.hpp"
#include "designs/route/alternatives.hpp"
#include "designs/route/design.hpp"

/// What a designed route lists: its points, legs and stretches, its blocks and outlets, its bill, and the lines of its
/// profile.
namespace napor::route::schedule {

inline constexpr Term endChainage{"endChainage", Quantity::Chainage};
inline constexpr Term distance{"pipeDistance", Quantity::Length};
inline constexpr Term head{"head", Quantity::Head};
inline constexpr Term shutInPressure{"shutInPressure", Quantity::Pressure};
inline constexpr Term stoppedPressure{"stoppedPressure", Quantity::Pressure};
inline constexpr Term wideOpenPressure{"wideOpenPressure", Quantity::Pressure};
inline constexpr Term highLevelPressure{"highLevelPressure", Quantity::Pressure};
inline constexpr Term surveyRow{"surveyRow", Quantity::Count};
inline constexpr Term soilWaveSpeed{"soilWaveSpeed", Quantity::Velocity};
inline constexpr Term state = Term{"state"}.as(Type::Choice);
inline constexpr Term lowState = Term{"lowState"}.as(Type::Choice);
inline constexpr Term inSoil = Term{"inSoil"}.as(Type::Boolean);
inline constexpr Term highestAt{"highestAt", Quantity::Chainage};
inline constexpr Term lowestAt{"lowestAt", Quantity::Chainage};
inline constexpr Term zoneSupply = Term{"zoneSupply"}.as(Type::Choice);
inline constexpr auto zoneSupplyIds = std::to_array<std::string_view>({"pump", "reservoir", "tank", "reducing-valve"});
inline constexpr Term duty = Term{"duty"}.as(Type::Choice);
inline constexpr Term inletPressure{"inletPressure", Quantity::Pressure};
inline constexpr Term kv{"kv", Quantity::Kv};
inline constexpr Term ventReason = Term{"ventReason"}.as(Type::Choice);
inline constexpr Term nominalSize{"valveSize", Quantity::Size};
inline constexpr Term ventOutlet{"ventOutlet", Quantity::Size};
inline constexpr Term fittingCount{"fittingCount", Quantity::Count};
inline constexpr Term anchorCount{"anchorCount", Quantity::Count};
inline constexpr Term fromChainage{"fromChainage", Quantity::Chainage};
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

inline constexpr Term laidLength{"laidLength", Quantity::Length};
inline constexpr Term toOrder = Term{"toOrder"}.as(Type::Boolean);
inline constexpr Term volume{"earthVolume", Quantity::Volume};

inline constexpr auto stretchColumns =
    terms(survey::chainage, endChainage, section::pipe, maker::article.maybe(), common::length, section::material,
          section::outerDiameter, section::wall, rating::pressureClass.maybe(), rating::mop.maybe(), common::pressure,
          surge::surgeAllowance, surge::maxPressure.maybe(), wave::waveSpeed, soilWaveSpeed.maybe(), mass);
/// Levels are printed low, so that they keep their cover when they are typed back.
inline constexpr auto pointColumns =
    terms(survey::chainage, survey::groundLevel, survey::axisLevel.down(), survey::undersideLevel.down(), common::cover,
          survey::groundwaterDepth.maybe(), head, surge::workingPressure, highLevelPressure.maybe(),
          wideOpenPressure.maybe(), surge::staticPressure, shutInPressure.maybe(), stoppedPressure.maybe(),
          thrust::testPressure, surge::maxPressure.maybe(), surge::minPressure.maybe(), distance, surveyRow.maybe(),
          survey::naturalLevel.maybe(), survey::pointName.maybe());
inline constexpr auto legColumns =
    terms(survey::chainage, endChainage, section::pipe, common::length, slope, common::flow, common::velocity,
          line::headLoss, trench::beddingDepth, common::cover.maybe(), common::pressure.maybe(),
          buried::nativeSoil.maybe(), buried::backfill.maybe(), buried::trafficKind.maybe(),
          buried::groundwaterHead.maybe(), buried::deflection.maybe(), buried::strengthUtilisation.maybe(),
          buried::bucklingLoad.maybe(), buried::bucklingResistance.maybe(), common::utilisation.maybe());
inline constexpr auto turnColumns =
    terms(survey::chainage, survey::turn, wholeAngle, bends.maybe(), jointCount, jointAngle, survey::turnSide.maybe());
inline constexpr auto blockColumns =
    terms(survey::chainage, thrust::fitting, section::outerDiameter, thrust::angle.maybe(), thrust::inclineIn.maybe(),
          thrust::inclineOut.maybe(), thrust::branchDiameter.maybe(), thrust::smallDiameter.maybe(), common::axisDepth,
          thrust::submerged.maybe(), thrust::soilBearing.maybe(), thrust::testPressure, thrust::surgePressure.maybe(),
          thrust::thrust, thrust::width.up().maybe(), thrust::height.maybe(), thrust::length.up().maybe(),
          thrust::concreteVolume.maybe(), fittingCount, thrust::addedThrust.maybe(), thrust::shape.maybe(),
          thrust::builtWidth.maybe(), thrust::builtHeight.maybe(), thrust::builtLength.maybe(),
          thrust::builtVolume.maybe(), survey::turn.maybe());
inline constexpr auto anchorColumns =
    terms(survey::chainage, endChainage, anchorCount, thrust::thrust, thrust::builtWidth.maybe(),
          thrust::builtHeight.maybe(), thrust::builtLength.maybe(), thrust::builtVolume.maybe());
inline constexpr auto restrainedColumns = terms(survey::chainage, thrust::fitting, thrust::testPressure,
                                                thrust::surgePressure.maybe(), restraint::restrainedLength.up());
inline constexpr auto spanColumns = terms(survey::chainage.down(), endChainage.up(), common::length);
inline constexpr auto lineValveColumns = terms(survey::chainage, nominalSize, survey::axisLevel);
inline constexpr auto crossingColumns = terms(survey::chainage, survey::crossing, fromChainage, endChainage,
                                              survey::crossingLevel, clearance, trench::casingPipe.maybe());
inline constexpr auto stateColumns =
    terms(state, common::flow.maybe(), surge::maxPressure, highestAt, surge::minPressure, lowestAt);
/// `state` tries the pipe most, and `lowState` leaves it least pressure. The test is apart.
inline constexpr auto governingColumns = terms(survey::chainage, endChainage, state, surge::maxPressure,
                                               common::utilisation.maybe(), lowState, surge::minPressure);
inline constexpr auto zoneColumns =
    terms(survey::chainage, endChainage, zoneSupply, startHead, startPressure, maxStaticPressure, wideOpenFlow.maybe());
inline constexpr auto controlColumns =
    terms(survey::chainage, duty, common::flow, inletPressure, survey::outletPressure, kv.maybe());
inline constexpr auto loadCaseColumns =
    terms(survey::chainage, simulation::event, state, inSoil, common::flow, surge::maxPressure, surge::minPressure);
inline constexpr auto ventColumns =
    terms(survey::chainage, section::bore, venting::drainingVelocity, venting::burstVelocity, venting::opening,
          nominalSize, ventOutlet.maybe(), ventReason);
inline constexpr auto drainColumns =
    terms(survey::chainage, draining::outletBore, draining::drainTime, section::bore, common::length, draining::fall,
          draining::secondLength.maybe(), draining::secondFall.maybe());
inline constexpr auto testColumns =
    terms(survey::chainage, endChainage, common::length, section::pipe, surge::workingPressure,
          pressure_test::preliminaryPressure, pressure_test::finalPressure, levelDifference, pressure_test::fillVolume,
          pressure_test::allowedLeakage.maybe(), pressure_test::capThrust);
inline constexpr auto caseColumns =
    terms(simulation::event, common::flow, simulation::reservoirHead, simulation::eventTime, simulation::duration,
          simulation::reaches, simulation::airVolume.maybe(), connectionBore.maybe(), simulation::outletHead.maybe(),
          simulation::endLoss.maybe());
inline constexpr auto sectionColumns =
    terms(common::length, simulation::endElevation, section::bore, wave::waveSpeed, line::frictionFactor,
          rating::pressureClass.maybe(), survey::drawOff.maybe());
inline constexpr auto surgeVentColumns = terms(simulation::chainage, simulation::inletBore, simulation::outletBore);
inline constexpr auto alternativeColumns =
    terms(section::pipe.maybe(), failedChecks, common::velocity, line::headLoss, mass, pumpPower.maybe(),
          yearlyEnergy.maybe(), lifetimeCost.maybe(), common::passed, common::chosen);
/// `amount` is in its `measure`: metres, pieces or cubic metres. `pressure` is what a part made to order has to hold.
inline constexpr auto billColumns =
    terms(item, section::pipe.maybe(), size.maybe(), standard.maybe(), maker::article.maybe(), measure, amount,
          unitMass.maybe(), pipeCount.maybe(), common::pressure.maybe(), thrust::testPressure.maybe(),
          section::material.maybe(), section::sdr.maybe(), rating::pressureClass.maybe(), laidLength.maybe(), toOrder,
          maker::productName.maybe(), maker::price.maybe(), maker::cost.maybe());
inline constexpr auto earthColumns = terms(item, volume);

inline constexpr TableSpec stretches{Term{"stretches"}, stretchColumns};
inline constexpr TableSpec profile{Term{"profile"}, pointColumns};
inline constexpr TableSpec states{Term{"states"}, stateColumns};
inline constexpr TableSpec governing{Term{"governingStates"}, governingColumns};
inline constexpr TableSpec zones{Term{"zones"}, zoneColumns};
inline constexpr TableSpec controlValves{Term{"controlValves"}, controlColumns};
inline constexpr TableSpec loadCases{Term{"surgeRuns"}, loadCaseColumns};
inline constexpr TableSpec crossings{Term{"crossings"}, crossingColumns};
inline constexpr TableSpec anchors{Term{"slopeAnchors"}, anchorColumns};
inline constexpr TableSpec restrainedFittings{Term{"restrainedFittings"}, restrainedColumns};
inline constexpr TableSpec restrainedSpans{Term{"restrainedSpans"}, spanColumns};
inline constexpr TableSpec lineValves{Term{"lineValves"}, lineValveColumns};
inline constexpr TableSpec earthworks{Term{"earthworks"}, earthColumns};
inline constexpr TableSpec legs{Term{"legs"}, legColumns};
inline constexpr TableSpec turns{Term{"turns"}, turnColumns};
inline constexpr TableSpec blocks{Term{"blocks"}, blockColumns};
inline constexpr TableSpec vents{Term{"airValves"}, ventColumns};
inline constexpr TableSpec drains{Term{"drains"}, drainColumns};
inline constexpr TableSpec tests{Term{"testSections"}, testColumns};
inline constexpr TableSpec alternatives{Term{"alternatives"}, alternativeColumns};
inline constexpr TableSpec specification{Term{"specification"}, billColumns};
/// What `surge-simulation` needs to run the first zone's events from the running state. The result's parts hold every
/// run, ready to use.
inline constexpr TableSpec surgeCases{Term{"surgeCases"}.onlyFor(Audience::Programs), caseColumns};
inline constexpr TableSpec surgeSections{Term{"surgeSections"}.onlyFor(Audience::Programs), sectionColumns};
inline constexpr TableSpec surgeVents{Term{"surgeAirValves"}.onlyFor(Audience::Programs), surgeVentColumns};

inline constexpr Term maxHead{"maxHead", Quantity::Head};
inline constexpr Term minHead{"minHead", Quantity::Head};
inline constexpr Term tripMaxHead{"tripMaxHead", Quantity::Head};
inline constexpr Term tripMinHead{"tripMinHead", Quantity::Head};
inline constexpr Term closureMaxHead{"closureMaxHead", Quantity::Head};
inline constexpr Term closureMinHead{"closureMinHead", Quantity::Head};
/// In the order of `steadyStates`.
inline constexpr auto stateHeads =
    terms(head, Term{"highLevelHead", Quantity::Head}, Term{"wideOpenHead", Quantity::Head}, shutInHead,
          Term{"stoppedHead", Quantity::Head});
inline constexpr auto series = join(join(terms(survey::chainage, survey::groundLevel, survey::axisLevel), stateHeads),
                                    terms(maxHead, minHead, tripMaxHead, tripMinHead, closureMaxHead, closureMinHead));

/// The pipe: its stretches, points, legs, turns and crossings.
void list(Sheet& sheet, const Basis& basis, const Design& design);
/// The states, zones, control valves and simulated events, and the lines of the profile.
void listStates(Sheet& sheet, const Basis& basis, const Design& design);
/// Blocks, anchors, restrained joints, valves, outlets and tests.
void listWorks(Sheet& sheet, const Design& design);
void listAlternatives(Sheet& sheet, std::span<const Alternative> others, bool withPump);
void listBill(Sheet& sheet, const Basis& basis, const Design& design);

}  // namespace napor::route::schedule
