#include "calculators/route/changes.hpp"

#include <algorithm>
#include <cmath>

namespace napor::route {
namespace {

double upTo(double value, double perUnit) { return std::ceil(value * perUnit - 1e-9) / perUnit; }

class Proposer {
 public:
  explicit Proposer(const Attempt& failed) : failed_(failed) {}

  /// Each failure in the order in which it must be mended: a pipe's place, then its flow, then its strength.
  std::vector<Change> propose() && {
    const auto on = [&](std::initializer_list<const CheckSpec*> specs, void (Proposer::*offerAll)(const Check&)) {
      for (const CheckSpec* spec : specs) {
        if (!failed_.checks.fails(*spec)) continue;
        check_ = spec;
        return (this->*offerAll)(*failed_.checks.check(*spec));
      }
    };
    on({&trench::mainFrostCheck, &trench::coverCheck, &thrust::depthCheck}, &Proposer::forDepth);
    on({&line::velocityCheck, &scouringCheck, &boreCheck}, &Proposer::forVelocity);
    on({&headCheck, &gradeLineCheck, &drawOffCheck, &pump::reachCheck}, &Proposer::forHead);
    on({&rating::leastClassCheck, &rating::pressureCheck, &zoneCheck, &fittingCheck}, &Proposer::forPressure);
    on({&buried::deflectionCheck, &buried::bucklingCheck, &buried::emptyStrengthCheck, &buried::strengthCheck,
        &buried::flotationCheck},
       &Proposer::forGround);
    on({&surge::surgeCheck, &surge::vacuumCheck}, &Proposer::forSurge);
    on({&draining::slopeCheck, &maxCoverCheck, &casingCheck, &draining::timeCheck}, &Proposer::forProfile);
    on({&thrust::bearingCheck, &pressure_test::lengthCheck, &trench::wallCheck}, &Proposer::forWorks);
    return std::move(changes_);
  }

 private:
  [[nodiscard]] Scalar given(const Field& field) const { return valueIn(failed_.job.inputs, field.id); }
  [[nodiscard]] bool has(const Field& field) const {
    return given(field).present() || findById(failed_.job.inputLists, field.id) != nullptr;
  }
  [[nodiscard]] bool is(const CheckSpec& spec) const { return check_->term.id == spec.term.id; }
  [[nodiscard]] bool pipeIsGiven() const { return has(section::pipe) || has(section::outerDiameter); }

  struct Setting {
    const Field& field;
    Scalar value;
  };

  void offer(std::initializer_list<Setting> settings) {
    Change change{check_, {}};
    for (const auto& [field, value] : settings) {
      const auto orDefault = [&fallback = field.fallback](const Scalar& own) { return own.present() ? own : fallback; };
      if (field.type == Type::List ? has(field) : orDefault(value) != orDefault(given(field)))
        change.values.push_back({field.id, value});
    }
    if (!change.values.empty()) changes_.push_back(std::move(change));
  }

  /// The design chooses the pipe from this range. A maker's catalogue is never left for another.
  void offerRange(std::string_view range) {
    const bool own = range == failed_.material->id;
    if (has(maker::catalog) ? !own : std::find(rangeIds.begin(), rangeIds.end(), range) == rangeIds.end()) return;
    if (own && !pipeIsGiven() && !has(section::sdr)) return;
    offer({{pipeRange, common::onlyIf(!has(maker::catalog), range)},
           {goal, common::onlyIf(given(goal).word != "nothing", given(goal))},
           {section::pipe, {}},
           {section::material, {}},
           {section::outerDiameter, {}},
           {section::wall, {}},
           {section::bore, {}},
           {section::sdr, {}}});
  }

  void offerOtherRanges() {
    // Steel has no class in our data, so nothing would be known of its pass.
    if (failed_.material != &pe100 && failed_.material != &ductileIron) offerRange(pe100.id);
    if (failed_.material != &ductileIron) offerRange(ductileIron.id);
  }

  void forDepth(const Check& check) {
    const double lacking = (is(thrust::depthCheck) ? 2 : 1) * std::abs(check.limit - check.value);
    if (has(common::cover)) offer({{common::cover, upTo(given(common::cover).number + lacking, 20)}});
    offer({{pipeProfile, "graded"}});
  }

  void forVelocity(const Check& check) {
    offerRange(failed_.material->id);
    if (failed_.material != &pe100) offerRange(pe100.id);
    if (is(boreCheck))
      offer({{survey::flow, upTo(given(survey::flow).number * square(1.1 * check.limit / check.value), 1e4)}});
    if (is(scouringCheck)) offer({{survey::flow, upTo(given(survey::flow).number * check.limit / check.value, 1e4)}});
    if (is(line::velocityCheck) && check.value < line::fastestInPractice / 2)
      offer({{maxVelocity, upTo(check.value, 10)}});
  }

  void forHead(const Check& /*check*/) {
    // With a little to spare for the swing after a closure.
    const double lacking = failed_.shortfall + 0.5;
    if (!is(pump::reachCheck)) offerRange(failed_.material->id);
    const bool endIsGiven = has(endPressure) || has(maxEndHead) || has(minEndHead);
    if (has(pump::curve)) offer({{pump::curve, {}}, {endPressure, endIsGiven ? given(endPressure) : Scalar(0)}});
    const auto raise = [&](const Field& lowest, const Field& highest, double by, double perUnit) {
      const auto raised = [&](const Field& field) {
        return common::onlyIf(has(field), upTo(given(field).number + by, perUnit));
      };
      if (failed_.shortfall > 0) offer({{lowest, raised(lowest)}, {highest, raised(highest)}});
    };
    raise(startHead, maxStartHead, lacking, 10);
    raise(startPressure, maxStartPressure, failed_.unitWeight * lacking, 1e-4);
  }

  void forPressure(const Check& /*check*/) {
    offerRange(failed_.material->id);
    if (is(rating::leastClassCheck)) return offerOtherRanges();
    const bool falls = given(supply).word == "reservoir" || (!has(supply) && (has(startHead) || has(startPressure)));
    const auto offerTanks = [&] {
      if (given(pressureBreaks).word != "reducing-valve") offer({{pressureBreaks, "tank"}});
    };
    if (falls) offerTanks();
    if (is(fittingCheck)) offer({{fittingClass, {}}});
    if (is(rating::pressureCheck)) offerOtherRanges();
    if (is(rating::pressureCheck) && !pipeIsGiven()) offer({{rating::pressureClass, {}}});
    if (!falls) offerTanks();
  }

  void forGround(const Check& /*check*/) {
    offerRange(failed_.material->id);
    offer({{buried::backfill, soilGroups.front().id}, {buried::compaction, "raised"}});
    offer({{buried::backfill, soilGroups.front().id}, {buried::compaction, "dense"}});
    offerOtherRanges();
  }

  void forSurge(const Check& /*check*/) {
    constexpr double amplestAirShare = 0.2;
    offer({{closingTime, {}}, {airVolume, {}}, {connectionBore, {}}, {longestClosing, {}}});
    offerRange(failed_.material->id);
    const bool shuts = given(farEnd).word == "valve" || (!has(farEnd) && given(carries).word != "sewage");
    const bool pumps = given(supply).word == "pump" || (!has(supply) && !has(startHead) && !has(startPressure));
    if (is(surge::vacuumCheck)) {
      if (given(allowedVacuum).number < simulation::ventedVacuum) offer({{allowedVacuum, simulation::ventedVacuum}});
      if (pumps && given(largestAirShare).number < amplestAirShare) offer({{largestAirShare, amplestAirShare}});
    }
    if (shuts && !has(valve::curve)) offer({{valve::kind, "butterfly"}});
    if (!pumps) offer({{flowLimit, "limited"}});
    offerOtherRanges();
  }

  void forProfile(const Check& /*check*/) {
    if (is(draining::timeCheck)) offer({{minSlope, 3 * draining::usualSlope}});
    offer({{pipeProfile, "graded"}, {maxCover, {}}});
  }

  void forWorks(const Check& /*check*/) {
    if (is(pressure_test::lengthCheck)) offer({{testLength, {}}});
    if (is(trench::wallCheck)) offer({{trench::walls, {}}, {trench::sideSlope, {}}});
    if (!is(thrust::bearingCheck)) return;
    if (failed_.material != &pe100) offerRange(pe100.id);
    offer({{jointKind, "welded"}});
  }

  const Attempt& failed_;
  const CheckSpec* check_ = nullptr;
  std::vector<Change> changes_;
};

}  // namespace

std::vector<Change> changesFor(const Attempt& failed) { return Proposer(failed).propose(); }

}  // namespace napor::route
