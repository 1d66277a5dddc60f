#include "calculators/route/fields.hpp"

#include <algorithm>

#include "designs/route/venting.hpp"

namespace napor::route {
namespace {

void readEnds(Sheet& sheet, Basis& basis) {
  const bool curve = sheet.has(pump::curve);
  basis.startHead = sheet.numberIfGiven(startHead);
  basis.startPressure = sheet.numberIfGiven(startPressure);
  basis.endPressure = sheet.numberIfGiven(endPressure);
  const bool started = basis.startHead || basis.startPressure;
  if (basis.startHead && basis.startPressure) sheet.refuse(startHead, "conflict", {{"other", startPressure.id}});
  if (started && curve)
    sheet.refuse(pump::curve, "conflict", {{"other", (basis.startHead ? startHead : startPressure).id}});
  if (!started && !curve && !basis.endPressure) {
    sheet.refuse(endPressure, "one-required", {{"fields", "endPressure startPressure startHead pumpCurve"}});
  }
  const std::string_view usual = started ? "reservoir" : "pump";
  if (!sheet.has(supply) && !curve) sheet.assume("supply-assumed", {{"fedBy", usual}});
  basis.pumped = sheet.wordOr(supply, usual) == "pump";
  if (curve && !basis.pumped) sheet.refuse(pump::curve, "conflict", {{"other", supply.id}});
}

void readPump(Sheet& sheet, Basis& basis) {
  basis.suctionHead = sheet.numberIfGiven(suctionHead);
  if (!basis.suctionHead) sheet.assume("suction-at-axis");
  if (sheet.has(pump::curve)) basis.pump = pump::read(sheet);
  if (basis.pump) pump::checkReach(*basis.pump, basis.flow, sheet);
  basis.surge.stopTime = sheet.number(stopTime);
  basis.surge.airVolume = sheet.numberIfGiven(airVolume);
  if (!basis.surge.airVolume) basis.surge.largestAirShare = sheet.number(largestAirShare);
  basis.surge.polytropicExponent = sheet.number(exponent);
}

void readSurge(Sheet& sheet, Basis& basis) {
  SurgeBasis& surge = basis.surge;
  surge.valve = valve::read(sheet);
  surge.closingTime = sheet.numberIfGiven(closingTime);
  if (!surge.closingTime) surge.longestClosing = sheet.number(longestClosing);
  if (!surge.closingTime || (basis.pumped && !surge.airVolume)) surge.margin = sheet.number(margin);
  const bool vented = hasHighGround(basis);
  const double boiling = surge::boilingPressure(basis.pipes.temperature());
  surge.allowedVacuum =
      surge::vacuumShortOf(sheet.numberOr(allowedVacuum, {vented ? simulation::ventedVacuum : 0, ourChoice}), -boiling);
  surge.vapourHead = boiling / basis.unitWeight();
  if (!vented) return;
  surge.ventBore = surgeVentBore(basis);
  surge.ventCoefficient = sheet.number(simulation::dischargeCoefficient);
}

PipeBasis readPipeBasis(Sheet& sheet, double meanCover, bool choosing) {
  PipeBasis pipes{sheet.number(wave::density),
                  line::readFrictionChoice(sheet).value_or(line::FrictionChoice{}),
                  {rating::readInput(sheet), sheet.word(surge::surgeFrequency) == surge::frequencyIds.front(),
                   sheet.numberIfGiven(surge::surgeAllowance)}};
  pipes.limits.rating.sizing = choosing;
  if (sheet.has(wave::surroundingSoil)) {
    pipes.grippingSoil = &sheet.pick(wave::surroundingSoil, elasticSoils);
  } else {
    pipes.restraint = wave::readRestraint(sheet);
  }
  pipes.meanCover = meanCover;
  pipes.longTermModulus = sheet.numberIfGiven(buried::longTermModulus);
  if (sheet.has(jointKind)) pipes.socketed = sheet.word(jointKind) == jointIds.front();
  return pipes;
}

void readWorks(Sheet& sheet, Basis& basis) {
  const auto wet = [](const Station& station) { return station.around.groundwaterDepth.has_value(); };
  basis.burial = buried::readWorkmanship(sheet, std::any_of(basis.stations.begin(), basis.stations.end(), wet));
  basis.burial.vacuum = basis.surge.allowedVacuum;
  basis.blocks = {sheet.number(thrust::safetyFactor), sheet.number(thrust::wallGap),
                  sheet.number(thrust::concreteUnitWeight), static_cast<int>(sheet.number(curveJoints))};
  basis.fittingClass = sheet.numberIfGiven(fittingClass);
  basis.testLength = sheet.number(testLength);
  basis.sideSlope = sheet.number(trench::sideSlope);
  basis.walls = &sheet.pick(trench::walls, trench::wallKinds);
}

}  // namespace

Basis readBasis(Sheet& sheet, bool choosing) {
  Basis basis;
  basis.stations = survey::read(sheet);
  basis.flow = sheet.number(survey::flow);
  basis.localLossShare = sheet.number(line::localLossShare);
  basis.maxVelocity = {sheet.number(maxVelocity), sheet.has(maxVelocity) ? line::velocityCheck.source : ourChoice};
  basis.frostDepth = sheet.numberIfGiven(trench::frostDepth);
  readEnds(sheet, basis);
  if (sheet.refused()) return basis;
  basis.pipes = readPipeBasis(sheet, meanCoverOf(basis), choosing);
  basis.outlets = {sheet.number(outletLength), sheet.number(draining::outletZeta), sheet.number(draining::allowedTime),
                   sheet.number(venting::airVelocity)};
  if (basis.pumped) readPump(sheet, basis);
  readSurge(sheet, basis);
  readWorks(sheet, basis);
  return basis;
}

Economy readEconomy(Sheet& sheet, bool withPump) {
  Economy economy{.pipePrice = sheet.numberIfGiven(pipePrice)};
  if (!withPump) return economy;
  economy.pumpEfficiency = sheet.number(pump::efficiency);
  economy.hoursADay = sheet.number(runningTime);
  if (!economy.pipePrice || !sheet.has(energyPrice)) return economy;
  economy.energyPrice = sheet.number(energyPrice);
  economy.serviceLife = sheet.number(serviceLife);
  economy.discountRate = sheet.number(discountRate);
  return economy;
}

}  // namespace napor::route
