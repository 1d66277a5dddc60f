#include "calculators/route/fields.hpp"

#include <algorithm>

#include "designs/route/trace.hpp"
#include "designs/route/venting.hpp"

namespace napor::route {
namespace {

/// For a default that is shown only where it comes to be used.
Datum datumOf(Sheet& sheet, const Field& field) {
  return sheet.datumOr(field, {field.fallback.number, field.fallbackSource});
}

void readProfile(Sheet& sheet, ProfileBasis& profile) {
  profile.graded = sheet.word(pipeProfile) == "graded";
  profile.cover = sheet.numberIfGiven(common::cover);
  profile.maxCover = sheet.numberIfGiven(maxCover);
  if (profile.maxCover && profile.cover > profile.maxCover)
    sheet.refuse(common::cover, "exceeds-other", {{"other", maxCover.id}});
  profile.valveSpacing = sheet.number(valveSpacing);
  // Even a pipe that follows the ground is graded through a crossing.
  profile.slope = profile.graded ? sheet.number(minSlope) : draining::usualSlope;
  if (!profile.graded) return;
  profile.outletWorth = sheet.number(outletWorth);
  if (!profile.maxCover) sheet.assume("room-to-grade", {{"depth", usualRoom}});
}

void readSewage(Sheet& sheet, Basis& basis) {
  if (sheet.word(carries) != "sewage") return;
  basis.sewage = {sheet.number(minVelocity), sheet.numberIfGiven(meanFlow), sheet.number(maxRetention),
                  sheet.number(minBore)};
  if (basis.sewage->meanFlow > basis.flow) sheet.refuse(meanFlow, "exceeds-other", {{"other", survey::flow.id}});
  if (!sheet.has(meanFlow) && sheet.has(runningTime) && sheet.peek(runningTime) < runningTime.max)
    basis.sewage->meanFlow = basis.flow * sheet.number(runningTime) / runningTime.max;
}

void readSurge(Sheet& sheet, Basis& basis) {
  SurgeBasis& surge = basis.surge;
  if (basis.heads.pumped) {
    surge.stopTime = sheet.number(stopTime);
    surge.airVolume = sheet.numberIfGiven(airVolume);
    surge.connection = sheet.numberIfGiven(connectionBore);
    if (!surge.airVolume) surge.largestAirShare = sheet.number(largestAirShare);
    surge.polytropicExponent = sheet.number(exponent);
  }
  const bool closes = basis.heads.shuts || basis.zones.added || !basis.zones.given.empty();
  if (closes) {
    surge.valve = valve::read(sheet);
    surge.closingTime = sheet.numberIfGiven(closingTime);
    if (!surge.closingTime) surge.longestClosing = sheet.number(longestClosing);
  }
  if ((closes && !surge.closingTime) || (basis.heads.pumped && !surge.airVolume)) surge.margin = sheet.number(margin);
  surge.vented = hasHighGround(basis);
  const double boiling = surge::boilingPressure(basis.pipes.temperature());
  surge.allowedVacuum = surge::vacuumShortOf(
      sheet.numberOr(allowedVacuum, {surge.vented ? simulation::ventedVacuum : 0, ourChoice}), -boiling);
  surge.vapourHead = boiling / basis.unitWeight();
  if (surge.vented || surge.allowedVacuum > 0) surge.ventCoefficient = sheet.number(simulation::dischargeCoefficient);
}

/// The stiffest along the route, which makes the fastest wave; or the stiffest of all, where one is not known.
const ElasticSoil* grippingSoilOf(std::span<const Station> stations) {
  const ElasticSoil* stiffest = nullptr;
  for (const Station& station : stations) {
    const ElasticSoil* own = station.around.elastic != nullptr ? station.around.elastic : elasticSoils.data();
    if (stiffest == nullptr || own->modulus > stiffest->modulus) stiffest = own;
  }
  return stiffest;
}

void readPipes(Sheet& sheet, bool choosing, Basis& basis) {
  PipeBasis& pipes =
      basis.pipes = {sheet.number(wave::density),
                     line::readFrictionChoice(sheet).value_or(line::FrictionChoice{}),
                     {rating::readInput(sheet), sheet.word(surge::surgeFrequency) == surge::frequencyIds.front(),
                      sheet.numberIfGiven(surge::surgeAllowance)}};
  pipes.limits.rating.sizing = choosing;
  pipes.grippingSoil = sheet.has(wave::surroundingSoil) ? &sheet.pick(wave::surroundingSoil, elasticSoils)
                                                        : grippingSoilOf(basis.stations);
  pipes.restraint = wave::readRestraint(sheet);
  pipes.meanCover = meanCoverOf(basis);
  pipes.longTermModulus = sheet.numberIfGiven(buried::longTermModulus);
  if (sheet.has(jointKind)) pipes.socketed = sheet.word(jointKind) == jointIds.front();
}

void readHolding(Sheet& sheet, BlockBasis& blocks) {
  blocks = {sheet.number(thrust::safetyFactor), sheet.number(thrust::wallGap), sheet.number(thrust::concreteUnitWeight),
            static_cast<int>(sheet.number(curveJoints))};
  if (sheet.word(thrustHeldBy) == "joints") blocks.restrained = restraint::readLaying(sheet);
  blocks.anchorSpacing = datumOf(sheet, anchorSpacing);
  blocks.frictionRatio = datumOf(sheet, restraint::frictionRatio);
  blocks.cooling = datumOf(sheet, restraint::cooling);
  blocks.socketedEnds = sheet.flag(socketedEnds);
}

/// Sloped walls are not shored, so they stand in the site's soil unless another is named.
const trench::Walls* readWalls(Sheet& sheet, double sideSlope) {
  const trench::Walls* named = &sheet.pick(trench::walls, trench::wallKinds);
  const SiteSoil* site = sideSlope > 0 && named->shored() ? soil::readSite(sheet) : nullptr;
  return site != nullptr ? findById(trench::wallKinds, site->walls) : named;
}

void readWorks(Sheet& sheet, Basis& basis) {
  const auto wet = [](const Station& station) { return station.around.groundwaterDepth.has_value(); };
  const auto flows = [](const Crossing& crossing) { return crossing.is("stream"); };
  basis.burial = buried::readWorkmanship(sheet, std::any_of(basis.stations.begin(), basis.stations.end(), wet) ||
                                                    std::any_of(basis.crossings.begin(), basis.crossings.end(), flows));
  basis.burial.vacuum = basis.surge.allowedVacuum;
  basis.burial.flexibleLining = buried::readFlexibleLining(sheet);
  basis.outlets = {sheet.number(outletLength),          sheet.number(draining::outletZeta),
                   sheet.number(draining::allowedTime), sheet.number(venting::airVelocity),
                   sheet.number(fillingVelocity),       sheet.number(ventSpacing)};
  basis.fittingClass = sheet.numberIfGiven(fittingClass);
  basis.testLength = sheet.number(testLength);
  basis.sideSlope = sheet.number(trench::sideSlope);
  basis.walls = readWalls(sheet, basis.sideSlope);
}

Economy readEconomy(Sheet& sheet, bool withPump, bool choosing) {
  Economy economy{.pipePrice = sheet.numberIfGiven(pipePrice), .decides = choosing && sheet.word(objective) == "cost"};
  for (const Field* price : {&pipePrice, &diggingPrice, &energyPrice}) {
    if (economy.decides && !sheet.has(*price) && (withPump || price != &energyPrice))
      sheet.refuse(*price, "needed-with", {{"other", objective.id}});
  }
  if (economy.pipePrice) economy.diggingPrice = sheet.numberIfGiven(diggingPrice).value_or(0);
  if (!withPump) return economy;
  economy.pumpEfficiency = sheet.number(pump::efficiency);
  economy.hoursADay = sheet.number(runningTime);
  if (!economy.pipePrice || !sheet.has(energyPrice)) return economy;
  economy.energyPrice = sheet.number(energyPrice);
  economy.serviceLife = sheet.number(serviceLife);
  economy.discountRate = sheet.number(discountRate);
  return economy;
}

}  // namespace

Basis readBasis(Sheet& sheet, bool choosing) {
  Basis basis;
  basis.flow = sheet.number(survey::flow);
  basis.frostDepth = sheet.numberIfGiven(trench::frostDepth);
  readProfile(sheet, basis.profile);
  readHolding(sheet, basis.blocks);
  survey::read(sheet, basis);
  if (sheet.refused()) return basis;
  basis.localLossShare = sheet.number(line::localLossShare);
  basis.maxVelocity = {sheet.number(maxVelocity), sheet.has(maxVelocity) ? line::velocityCheck.source : ourChoice};
  basis.zones.added = survey::breakOf(sheet.word(pressureBreaks));
  basis.zones.maxPressure = sheet.numberIfGiven(maxZonePressure);
  readSewage(sheet, basis);
  readPipes(sheet, choosing, basis);
  readHeads(sheet, basis);
  if (sheet.refused()) return basis;
  readSurge(sheet, basis);
  readWorks(sheet, basis);
  basis.economy = readEconomy(sheet, basis.heads.pumped, choosing);
  // A sewage pump runs for as long as its inflow takes.
  if (basis.sewage && basis.sewage->meanFlow)
    basis.economy.hoursADay = runningTime.max * *basis.sewage->meanFlow / basis.flow;
  return basis;
}

BillBasis readBillBasis(Sheet& sheet) {
  return {sheet.number(spareShare), sheet.numberIfGiven(pipeLength), sheet.word(pipeStandard),
          sheet.word(fittingStandard), sheet.word(valveStandard)};
}

}  // namespace napor::route
