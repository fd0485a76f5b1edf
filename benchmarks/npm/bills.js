// Bills each hourly year in a JSON file under the 2004 time-of-use tariff, by the local clock.
// Prints the nanoseconds for one meter-year, and then each month's total.
const fs = require("fs");
const { LoadProfile, RateCalculator } = require("@bellawatt/electric-rate-engine");

// Its check of the rate would otherwise be repeated, and timed, for each meter.
RateCalculator.shouldValidate = false;

const workdays = [1, 2, 3, 4, 5, 6];
const highHours = Array.from({ length: 16 }, (_, hour) => hour + 7);
const rateElements = [
  { rateElementType: "FixedPerMonth", name: "Fixed", rateComponents: [{ name: "Fixed", charge: 581 }] },
  {
    rateElementType: "EnergyTimeOfUse",
    name: "Energy",
    rateComponents: [
      { name: "Night", charge: 0.028, daysOfWeek: workdays, hourStarts: [0, 1, 2, 3, 4, 5, 6, 23] },
      { name: "Sunday", charge: 0.028, daysOfWeek: [0] },
      { name: "High", charge: 0.036, daysOfWeek: workdays, hourStarts: highHours },
    ],
  },
  {
    rateElementType: "Demand",
    name: "Demand",
    rateComponents: [{ name: "Demand", charge: 1.52, demandPeriod: "monthly" }],
  },
];

function monthlyTotals(hours) {
  const loadProfile = new LoadProfile(hours, { year: 2005 });
  const costs = new RateCalculator({ name: "Time of use", rateElements, loadProfile })
    .rateElements()
    .map((element) => element.costs());
  return costs[0].map((_, month) => costs.reduce((total, element) => total + element[month], 0));
}

const years = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
years.forEach(monthlyTotals); // To warm up.
const start = process.hrtime.bigint();
const totals = years.flatMap(monthlyTotals);
console.log([(process.hrtime.bigint() - start) / BigInt(years.length), ...totals].join("\n"));
