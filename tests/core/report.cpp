#include "sheet/report.hpp"

#include <algorithm>
#include <array>

#include "testing.hpp"

using namespace napor;

namespace {

using Keeps = Report::Keeps;

constexpr Source clause{"Norm 1"};
constexpr Term load{"load", Quantity::Force, "F"};
constexpr Term twice{"twice", Quantity::Force, "F_2"};
constexpr CheckSpec strength{{"strength", Quantity::Force}, clause};
constexpr CheckSpec depth{{"depth", Quantity::Length}, clause};
constexpr CheckSpec head{{"head", Quantity::Head}, clause, 10};
constexpr auto outputs = terms(load, twice);

/// A report whose findings can be taken out, as a sheet's are.
struct Page : Report {
  explicit Page(Keeps keeps = Keeps::Working) : Report(keeps, outputs) {}

  Result result() {
    Result whole;
    moveInto(whole);
    return whole;
  }
};

double figure(const Message& message, std::string_view id) { return valueIn(message.details, id).number; }

}  // namespace

TEST_CASE("a check passes at its limit and fails just beyond it") {
  Report report;
  CHECK(report.atMost(strength, 0.1 + 0.2, 0.3));
  CHECK(report.atLeast(depth, 0.3, 0.1 + 0.2));
  CHECK(report.passes());
  CHECK(report.check(strength)->utilisation <= 1);
  CHECK_FALSE(report.atMost(strength, 0.30001, 0.3));
  CHECK_FALSE(report.atLeast(depth, 0.29999, 0.3));
  CHECK(report.failures() == 2);
}

TEST_CASE("a report keeps the worst of each check, in whatever order they come") {
  std::array loads{2.0, 5.0, 11.0, 12.0};
  do {
    Report report;
    for (const double value : loads) {
      report.atMost(strength, value, 10);
      report.atLeast(depth, value, 1);
    }
    REQUIRE(report.checks().size() == 2);
    CHECK(report.check(strength)->value == 12);
    CHECK(report.check(depth)->value == 2);
    CHECK(report.governing() == report.check(strength));
  } while (std::next_permutation(loads.begin(), loads.end()));
}

TEST_CASE("the worst is by the share of its own limit, or by the excess where a ratio says nothing") {
  Report report;
  report.atMost(strength, 90, 100);
  report.atMost(strength, 19, 20);
  CHECK(report.check(strength)->limit == 20);
  for (const double value : {-1.0, -7.0, -3.0, 4.0}) report.atLeast(head, value, 0);
  CHECK(report.check(head)->value == -7);
  CHECK(report.check(head)->utilisation > 1);
}

TEST_CASE("a failure between figures below zero still ranks as a failure") {
  Report report;
  report.atMost(depth, 0.99, 1);
  CHECK_FALSE(report.atMost(strength, -1, -2));
  CHECK(report.check(strength)->utilisation > 1);
  CHECK(report.governing() == report.check(strength));
}

TEST_CASE("a remedy stays with the failure that is kept") {
  Page page;
  page.atMost(strength, 5, 10);
  page.remedy("for-a-pass");
  CHECK(page.check(strength)->remedies.empty());
  for (const double value : {11.0, 13.0, 12.0}) {
    page.atMost(strength, value, 10);
    page.remedy("stronger", {{"limit", value}});
  }
  page.atLeast(depth, 2, 1);
  page.remedy(strength, "another-pipe");
  page.remedy(depth, "for-a-pass");
  const std::vector<Message>& remedies = page.check(strength)->remedies;
  REQUIRE(remedies.size() == 2);
  CHECK(figure(remedies[0], "limit") == 13);
  CHECK(remedies[1].code == "another-pipe");
  CHECK(page.check(depth)->remedies.empty());
}

TEST_CASE("each level of a report keeps what it says, and no more") {
  for (const Keeps keeps : {Keeps::Checks, Keeps::Verdict, Keeps::Working}) {
    Page page(keeps);
    CHECK(page.step(load, "3", 3, clause) == 3);
    page.atMost(strength, 3, 2);
    page.remedy("stronger");
    page.warn("hot");
    page.condition("vessel");
    const Result result = page.result();
    const std::size_t ofVerdict = keeps == Keeps::Checks ? 0 : 1;
    REQUIRE(result.checks.size() == 1);
    CHECK(result.checks[0].remedies.size() == ofVerdict);
    CHECK(result.notes.size() == ofVerdict);
    CHECK(result.conditions.size() == ofVerdict);
    CHECK(result.steps.size() == (keeps == Keeps::Working ? 1 : 0));
  }
}

TEST_CASE("a step takes its operands as they stand when it is written") {
  Page page;
  page.set(load, 3);
  page.step(twice, "2*F", 6, clause);
  page.set(load, 4);
  const Result result = page.result();
  CHECK(result.steps.at(0).operands == Record{{"F", 3}});
  CHECK(result.values == Record{{"load", 4}, {"twice", 6}});
}

TEST_CASE("an aside gives its checks and none of its outputs, and leaves the report as it was") {
  Page page;
  page.set(load, 1);
  {
    const Report::Aside aside(page, Keeps::Verdict, Place{250, 3});
    const Report::Aside inner(page, Keeps::Working);
    CHECK_FALSE(page.keeps(Keeps::Working));
    page.step(twice, "2*F", 2, clause);
    page.atMost(strength, 11, 10);
  }
  {
    const Report::Aside worked(page, Keeps::Working);
    page.step(load, "9", 9, clause);
  }
  page.atLeast(depth, 2, 1);
  CHECK(page.check(strength)->chainage == 250);
  CHECK(page.check(strength)->placeIndex == 3);
  CHECK_FALSE(page.check(depth)->chainage.has_value());
  const Result result = page.result();
  CHECK(result.values == Record{{"load", 1}});
  REQUIRE(result.steps.size() == 1);
  CHECK(result.steps[0].value == 9);
}

TEST_CASE("a message of many places stands once, where its first figure is greatest") {
  Page page;
  std::size_t index = 0;
  for (const double width : {2.0, 5.0, 3.0}) {
    const Report::Aside aside(page, Keeps::Verdict, Place{100 * width, index++});
    page.warn("wide", {{"width", width}, {"height", 1 / width}});
    page.condition("straps", {{"kind", width > 4 ? "steel" : "plastic"}, {"force", width}});
  }
  const Result result = page.result();
  REQUIRE(result.notes.size() == 1);
  CHECK(result.notes[0].message.details == Record{{"width", 5}, {"height", 0.2}, {"chainage", 500}, {"places", 3}});
  REQUIRE(result.conditions.size() == 2);
  CHECK(result.conditions[0].message.details ==
        Record{{"kind", "plastic"}, {"force", 3}, {"chainage", 300}, {"places", 2}});
  CHECK(figure(result.conditions[1].message, "places") == 1);
}

TEST_CASE("with no place, only the very same message is dropped") {
  Page page;
  for (const double width : {2.0, 2.0, 3.0}) page.warn("wide", {{"width", width}});
  CHECK(page.result().notes.size() == 2);
}

TEST_CASE("an assumed figure is noted once for all places, and a typed one not at all") {
  Page page;
  for (const double chainage : {0.0, 100.0}) {
    const Report::Aside aside(page, Keeps::Verdict, Place{chainage, 0});
    page.lookup(load, {7, ourChoice});
    page.lookup(twice, {14, typedIn});
  }
  const Result result = page.result();
  REQUIRE(result.notes.size() == 1);
  CHECK(result.notes[0].kind == Note::Kind::Assumption);
  CHECK(figure(result.notes[0].message, "value") == 7);
  CHECK_FALSE(valueIn(result.notes[0].message.details, "places").present());
}

TEST_CASE("a failure outranks a doubt, and a doubt a pass") {
  const auto verdictAfter = [](void (*write)(Report&)) {
    Page page;
    write(page);
    return verdictOf(page.result());
  };
  CHECK(verdictAfter([](Report& report) { report.warn("hot"); }) == Verdict::Unchecked);
  CHECK(verdictAfter([](Report& report) { report.cannotCheck(depth); }) == Verdict::Incomplete);
  CHECK(verdictAfter([](Report& report) {
          report.atMost(strength, 1, 2);
          report.condition("vessel");
        }) == Verdict::Passed);
  CHECK(verdictAfter([](Report& report) {
          report.atMost(strength, 1, 2);
          report.skip(depth, load);
        }) == Verdict::Incomplete);
  CHECK(verdictAfter([](Report& report) {
          report.skip(depth, load);
          report.atMost(strength, 3, 2);
        }) == Verdict::Failed);
}
