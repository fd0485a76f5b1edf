@import java.util.List
@import org.rebill.engine.internal.tariff.Schedule
@param List<Schedule> schedules
@for(Schedule schedule : schedules)
<option value="${schedule.id()}">${schedule.title()}</option>
@endfor
