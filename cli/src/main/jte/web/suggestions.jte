@import java.util.List
@import org.rebill.cli.internal.web.TitleIndex
@param List<TitleIndex.Entry> schedules
@for(TitleIndex.Entry schedule : schedules)
<option value="${schedule.id()}">${schedule.title()} (${schedule.utility()})</option>
@endfor
